@import io.sarraf.billing.Mandate
@import io.sarraf.web.checkout.MandatePages
@import io.sarraf.web.page.*
@param PageLayout layout
@param MandatePages.Model model
!{Messages messages = layout.messages(); boolean active = model.status() == Mandate.Status.ACTIVE; String state = active ? "mandate.active" : "mandate.canceled";}
@template.parts.layout(layout = layout, summary = model.summary(), title = messages.get(state), content = @`
  <section class="center" data-result="${model.result()}">
    <div class="${active ? "seal paid" : "seal"}">@template.parts.icon(name = active ? "paid" : "ended")</div>
    <h1>${messages.get(state)}</h1>
    <p class="explain">${messages.get(state + ".text")}</p>
    @if(active)
      @template.parts.lines(messages = messages, lines = model.lines())
    @endif
    @template.parts.leave(layout = layout, url = model.returnUrl(), automatic = false)
    @if(active)
      <form method="post" action="${model.self()}"><button class="quiet" name="do" value="cancel">${messages.get("mandate.cancel")}</button></form>
    @endif
  </section>
`)
