@import io.sarraf.platform.text.EnumNames
@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param Shell shell
@param CheckoutPage model
!{Words words = shell.words(); Screen screen = model.screen();}
@template.parts.layout(shell = shell, summary = model.summary(), title = words.get(screen instanceof Screen.Receipt ? "receipt.title" : "title"), head = @`
  @if(screen instanceof Screen.Confirming)
    <noscript><meta http-equiv="refresh" content="3"></noscript>
  @endif
`, content = @`
  @if(model.isConsent() && (screen instanceof Screen.Choose || screen instanceof Screen.EnterCode))
    <h1>${words.get("mandate.title", shell.livery().name())}</h1>
    @template.parts.lines(words = words, lines = model.agreement())
    <p class="explain">${words.get("mandate.explain")}</p>
  @elseif(screen instanceof Screen.Choose || (screen.waits() && !(screen instanceof Screen.Confirming)))
    <h1>${words.get(model.tabs().isEmpty() ? "title" : "pay_with")}</h1>
  @endif
  @if(!model.tabs().isEmpty())
    <nav class="methods" aria-label="${words.get("pay_with")}">
      @for(CheckoutPage.Tab tab : model.tabs())
        <a href="${tab.url()}" aria-current="${tab.current() ? "true" : null}">@template.parts.icon(name = EnumNames.of(tab.method()))${words.get("method." + EnumNames.of(tab.method()))}</a>
      @endfor
    </nav>
  @endif
  @if(screen instanceof Screen.Choose choose)
    @template.parts.choose(shell = shell, page = model, screen = choose)
  @elseif(screen instanceof Screen.EnterCode code)
    @template.parts.code(shell = shell, page = model, screen = code)
  @elseif(screen instanceof Screen.Receipt receipt)
    <section class="center" data-result="${model.result()}">
      <div class="seal paid">@template.parts.icon(name = "paid")</div>
      <h1>${words.get(receipt.title())}</h1>
      @if(receipt.note() != null)
        <p class="explain">${words.get(receipt.note())}</p>
      @endif
      @template.parts.lines(words = words, lines = receipt.lines())
      @template.parts.leave(shell = shell, url = receipt.returnUrl(), automatic = receipt.note() == null || receipt.note().equals("note.held"))
      <button type="button" class="quiet" data-print hidden>${words.get("receipt.print")}</button>
    </section>
  @elseif(screen instanceof Screen.Ended ended)
    <section class="center" data-result="${model.result()}">
      <div class="seal">@template.parts.icon(name = "ended")</div>
      <h1>${words.get("ended." + EnumNames.of(ended.status()))}</h1>
      @if(ended.reason() != null)
        <p class="explain">${words.get("advice." + EnumNames.of(ended.reason()))}</p>
      @endif
      @if(ended.note() != null)
        <p class="explain">${words.get(ended.note())}</p>
      @endif
      @template.parts.leave(shell = shell, url = ended.returnUrl(), automatic = false)
    </section>
  @else
    @template.parts.waiting(words = words, page = model)
  @endif
  @if(model.cancelable())
    <form method="post" action="${model.self()}" class="center cancel"><button class="link" name="do" value="cancel">${words.get(model.isConsent() ? "mandate.refuse" : "cancel")}</button></form>
  @endif
`)
