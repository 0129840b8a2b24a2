@import io.sarraf.web.identity.OwnerPages
@import io.sarraf.web.page.*
@param Shell shell
@param OwnerPages.Model model
!{Words words = shell.words();}
@template.parts.layout(shell = shell, title = words.get("owner.title"), content = @`
  @if(model.identity() != null)
    <h1><bdi>${model.identity().handle()}</bdi></h1>
    <form method="post" action="${model.self()}" class="part">
      <fieldset>
        <legend>${words.get("owner.default")}</legend>
        @for(OwnerPages.Choice account : model.accounts())
          <label class="choice"><input type="radio" name="bank" value="${account.bank()}" checked="${account.isDefault()}" required><bdi>${account.label()}</bdi></label>
        @endfor
      </fieldset>
      <button name="do" value="default">${words.get("owner.save_default")}</button>
    </form>
    <form method="post" action="${model.self()}" class="part">
      <h2>${words.get(model.identity().hidden() ? "owner.hidden" : "owner.visible")}</h2>
      <p class="muted">${words.get("owner.hide.text")}</p>
      <button class="quiet" name="do" value="${model.identity().hidden() ? "show" : "hide"}">${words.get(model.identity().hidden() ? "owner.show" : "owner.hide")}</button>
    </form>
    <form method="post" action="${model.self()}" class="part">
      <h2>${words.get("owner.link")}</h2>
      <p class="muted">${words.get("owner.link.text")}</p>
      @if(model.linkCode() != null)
        <p class="amount copy center" id="link-code" role="status" dir="ltr">${model.linkCode()}</p>
      @endif
      <button class="quiet" name="do" value="link_code">${words.get("owner.link.new")}</button>
    </form>
  @elseif(model.asksForCode())
    <h1>${words.get("code.title")}</h1>
    <p class="explain">${words.get("owner.code_sent")}</p>
    <form method="post" action="${model.self()}" novalidate>
      @template.parts.field(words = words, form = model.form(), name = "code", label = words.get("code.label"), autocomplete = "one-time-code", invalid = "error.code", keep = false, focus = true)
      <button>${words.get("link.continue")}</button>
    </form>
    <p class="center cancel"><a href="${shell.request().link("/id", shell.livery().testMode() ? java.util.Map.of("mode", "test") : java.util.Map.of())}">${words.get("owner.again")}</a></p>
    @if(shell.livery().testMode())
      <p class="sandbox">${words.get("sandbox.code", "123456")}</p>
    @endif
  @else
    <h1>${words.get("owner.title")}</h1>
    <form method="post" action="${model.self()}" novalidate>
      @template.parts.field(words = words, form = model.form(), name = "alias", label = words.get("owner.alias"), autocomplete = "username", inputmode = "text", hint = words.get("owner.alias.hint"), invalid = "error.alias", focus = true)
      <button>${words.get("account.send")}</button>
    </form>
  @endif
`)
