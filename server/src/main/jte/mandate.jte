@import io.sarraf.billing.Mandate
@import io.sarraf.web.checkout.MandatePages
@import io.sarraf.web.page.*
@param Shell shell
@param MandatePages.Model model
!{Words words = shell.words(); boolean active = model.status() == Mandate.Status.ACTIVE; String state = active ? "mandate.active" : "mandate.canceled";}
@template.parts.layout(shell = shell, summary = model.summary(), title = words.get(state), content = @`
  <section class="center" data-result="${model.result()}">
    <div class="${active ? "seal paid" : "seal"}">@template.parts.icon(name = active ? "paid" : "ended")</div>
    <h1>${words.get(state)}</h1>
    <p class="explain">${words.get(state + ".text")}</p>
    @if(active)
      @template.parts.lines(words = words, lines = model.lines())
    @endif
    @template.parts.leave(shell = shell, url = model.returnUrl(), automatic = false)
    @if(active)
      <form method="post" action="${model.self()}"><button class="quiet" name="do" value="cancel">${words.get("mandate.cancel")}</button></form>
    @endif
  </section>
`)
