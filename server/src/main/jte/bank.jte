@import io.sarraf.web.page.*
@import io.sarraf.web.sandbox.BankPages
@param PageLayout layout
@param BankPages.Model model
!{Messages messages = layout.messages(); String title = messages.get(model.challenge() ? "sandbox.challenge" : "sandbox.approval");}
@template.parts.layout(layout = layout, title = title, content = @`
  <h1>${title}</h1>
  <dl>
    <div><dt>${messages.get("transfer.beneficiary")}</dt><dd><bdi>${model.merchant()}</bdi></dd></div>
    <div><dt>${messages.get("receipt.amount")}</dt><dd><bdi dir="ltr">${model.amount()}</bdi></dd></div>
  </dl>
  @if(model.wrongCode())
    <p class="alert" role="alert">${messages.get("code.wrong", model.triesLeft())}</p>
  @endif
  <form method="post" action="${model.self()}" novalidate>
    @if(model.challenge())
      @template.parts.field(messages = messages, form = model.form(), name = "code", label = messages.get("code.label"), autocomplete = "one-time-code", hint = messages.get("sandbox.code", "123456"), invalid = "error.code", keep = false, focus = true)
    @endif
    <button name="do" value="approve">${messages.get(model.challenge() ? "sandbox.confirm" : "sandbox.approve")}</button>
    <button name="do" value="decline" class="quiet" formnovalidate>${messages.get("sandbox.decline")}</button>
  </form>
  <p class="sandbox">${messages.get("sandbox.simulated")}</p>
`)
