@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param Shell shell
@param CheckoutPage page
@param Screen.EnterCode screen
!{Words words = shell.words();}
<h1>${words.get("code.title")}</h1>
<p class="explain">${words.get("code.sent_to")} <bdi dir="ltr">${screen.sentTo()}</bdi></p>
@if("wrong".equals(screen.notice()))
  <p class="alert" role="alert">${words.get(screen.interaction().unanswered() ? "code.unheard" : "code.wrong", screen.interaction().triesLeft())}</p>
@elseif("resent".equals(screen.notice()))
  <p class="note" role="status">${words.get("code.resent")}</p>
@endif
<form method="post" action="${page.self()}" novalidate>
  <input type="hidden" name="operation" value="${screen.operationId()}">
  <input type="hidden" name="turn" value="${screen.interaction().stepNumber()}">
  @template.parts.field(words = words, form = screen.form(), name = "code", label = words.get("code.label"), autocomplete = "one-time-code", invalid = "error.code", keep = false, focus = true)
  <button name="do" value="code">${page.commit(words)}</button>
  <p class="row muted">
    <span>@template.parts.countdown(words = words, label = "code.expires", countdown = screen.timeLeft())</span>
    @if(screen.interaction().resendsLeft() > 0)
      <button class="link" name="do" value="resend" formnovalidate>${words.get("code.resend")}</button>
    @endif
  </p>
</form>
@if(screen.changeUrl() != null)
  <p class="center"><a href="${screen.changeUrl()}">${words.get("code.other_way")}</a></p>
@endif
@if(shell.livery().testMode())
  <p class="sandbox">${words.get("sandbox.code", "123456")}</p>
@endif
