@import io.sarraf.web.page.*
@import io.sarraf.web.sandbox.BankPages
@param Shell shell
@param BankPages.Model model
!{Words words = shell.words(); String title = words.get(model.challenge() ? "sandbox.challenge" : "sandbox.approval");}
@template.parts.layout(shell = shell, title = title, content = @`
  <h1>${title}</h1>
  <dl>
    <div><dt>${words.get("transfer.beneficiary")}</dt><dd><bdi>${model.merchant()}</bdi></dd></div>
    <div><dt>${words.get("receipt.amount")}</dt><dd><bdi dir="ltr">${model.amount()}</bdi></dd></div>
  </dl>
  @if(model.wrongCode())
    <p class="alert" role="alert">${words.get("code.wrong", model.triesLeft())}</p>
  @endif
  <form method="post" action="${model.self()}" novalidate>
    @if(model.challenge())
      @template.parts.field(words = words, form = model.form(), name = "code", label = words.get("code.label"), autocomplete = "one-time-code", hint = words.get("sandbox.code", "123456"), invalid = "error.code", keep = false, focus = true)
    @endif
    <button name="do" value="approve">${words.get(model.challenge() ? "sandbox.confirm" : "sandbox.approve")}</button>
    <button name="do" value="decline" class="quiet" formnovalidate>${words.get("sandbox.decline")}</button>
  </form>
  <p class="sandbox">${words.get("sandbox.simulated")}</p>
`)
