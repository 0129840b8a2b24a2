@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param PageLayout layout
@param CheckoutPage page
@param Screen.EnterCode screen
!{Messages messages = layout.messages();}
<h1>${messages.get("code.title")}</h1>
<p class="explain">${messages.get("code.sent_to")} <bdi dir="ltr">${screen.sentTo()}</bdi></p>
@if("wrong".equals(screen.notice()))
  <p class="alert" role="alert">${messages.get(screen.interaction().unanswered() ? "code.unheard" : "code.wrong", screen.interaction().triesLeft())}</p>
@elseif("resent".equals(screen.notice()))
  <p class="note" role="status">${messages.get("code.resent")}</p>
@endif
<form method="post" action="${page.self()}" novalidate>
  <input type="hidden" name="operation" value="${screen.operationId()}">
  <input type="hidden" name="turn" value="${screen.interaction().stepNumber()}">
  @template.parts.field(messages = messages, form = screen.form(), name = "code", label = messages.get("code.label"), autocomplete = "one-time-code", invalid = "error.code", keep = false, focus = true)
  <button name="do" value="code">${page.submitLabel(messages)}</button>
  <p class="row muted">
    <span>@template.parts.countdown(messages = messages, label = "code.expires", countdown = screen.timeLeft())</span>
    @if(screen.interaction().resendsLeft() > 0)
      <button class="link" name="do" value="resend" formnovalidate>${messages.get("code.resend")}</button>
    @endif
  </p>
</form>
@if(screen.changeUrl() != null)
  <p class="center"><a href="${screen.changeUrl()}">${messages.get("code.other_way")}</a></p>
@endif
@if(layout.branding().testMode())
  <p class="sandbox">${messages.get("sandbox.code", "123456")}</p>
@endif
