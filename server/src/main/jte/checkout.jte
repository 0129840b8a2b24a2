@import io.sarraf.payment.Payments
@import io.sarraf.platform.text.EnumNames
@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param PageLayout layout
@param CheckoutPage model
!{Messages messages = layout.messages(); Screen screen = model.screen();}
@template.parts.layout(layout = layout, summary = model.summary(), title = messages.get(screen instanceof Screen.Receipt ? "receipt.title" : "title"), head = @`
  @if(screen instanceof Screen.Confirming)
    <noscript><meta http-equiv="refresh" content="3"></noscript>
  @endif
`, content = @`
  @if(model.isConsent() && (screen instanceof Screen.Choose || screen instanceof Screen.EnterCode))
    <h1>${messages.get("mandate.title", layout.branding().name())}</h1>
    @template.parts.lines(messages = messages, lines = model.agreement())
    <p class="explain">${messages.get("mandate.explain")}</p>
  @elseif(screen instanceof Screen.Choose || (screen.waits() && !(screen instanceof Screen.Confirming)))
    <h1>${messages.get(model.tabs().isEmpty() ? "title" : "pay_with")}</h1>
  @endif
  @if(!model.tabs().isEmpty())
    <nav class="methods" aria-label="${messages.get("pay_with")}">
      @for(CheckoutPage.Tab tab : model.tabs())
        <a href="${tab.url()}" aria-current="${tab.current() ? "true" : null}">@template.parts.icon(name = EnumNames.of(tab.method()))${messages.get("method." + EnumNames.of(tab.method()))}</a>
      @endfor
    </nav>
  @endif
  @if(screen instanceof Screen.Choose choose)
    @template.parts.choose(layout = layout, page = model, screen = choose)
  @elseif(screen instanceof Screen.EnterCode code)
    @template.parts.code(layout = layout, page = model, screen = code)
  @elseif(screen instanceof Screen.Receipt receipt)
    <section class="center" data-result="${model.result()}">
      <div class="seal paid">@template.parts.icon(name = "paid")</div>
      <h1>${messages.get(receipt.title())}</h1>
      @if(receipt.note() != null)
        <p class="explain">${messages.get(receipt.note())}</p>
      @endif
      @template.parts.lines(messages = messages, lines = receipt.lines())
      @template.parts.leave(layout = layout, url = receipt.returnUrl(), automatic = receipt.note() == null || receipt.note().equals("note.held"))
      <button type="button" class="quiet" data-print hidden>${messages.get("receipt.print")}</button>
    </section>
  @elseif(screen instanceof Screen.Ended ended)
    <section class="center" data-result="${model.result()}">
      <div class="seal">@template.parts.icon(name = "ended")</div>
      <h1>${messages.get("ended." + EnumNames.of(ended.status()))}</h1>
      @if(ended.reason() != null)
        <p class="explain">${messages.get("advice." + EnumNames.of(ended.reason()))}</p>
      @endif
      @if(ended.note() != null)
        <p class="explain">${messages.get(ended.note())}</p>
      @endif
      @template.parts.leave(layout = layout, url = ended.returnUrl(), automatic = false)
    </section>
  @elseif(screen instanceof Screen.Refused refused)
    <section class="center">
      !{boolean paid = refused.obstacle() == Payments.Obstacle.REFERENCE_PAID;}
      <div class="${paid ? "seal paid" : "seal"}">@template.parts.icon(name = paid ? "paid" : "ended")</div>
      <h1>${messages.get("refused." + EnumNames.of(refused.obstacle()))}</h1>
      <p class="explain">${messages.get("refused." + EnumNames.of(refused.obstacle()) + ".text")}</p>
    </section>
  @else
    @template.parts.waiting(messages = messages, page = model)
  @endif
  @if(model.cancelable())
    <form method="post" action="${model.self()}" class="center cancel"><button class="link" name="do" value="cancel">${messages.get(model.isConsent() ? "mandate.refuse" : "cancel")}</button></form>
  @endif
`)
