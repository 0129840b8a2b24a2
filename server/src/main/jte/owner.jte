@import io.sarraf.web.identity.OwnerPages
@import io.sarraf.web.page.*
@param PageLayout layout
@param OwnerPages.Model model
!{Messages messages = layout.messages();}
@template.parts.layout(layout = layout, title = messages.get("owner.title"), content = @`
  @if(model.identity() != null)
    <h1><bdi>${model.identity().handle()}</bdi></h1>
    <form method="post" action="${model.self()}" class="part">
      <fieldset>
        <legend>${messages.get("owner.default")}</legend>
        @for(OwnerPages.Choice account : model.accounts())
          <label class="choice"><input type="radio" name="bank" value="${account.bank()}" checked="${account.isDefault()}" required><bdi>${account.label()}</bdi></label>
        @endfor
      </fieldset>
      <button name="do" value="default">${messages.get("owner.save_default")}</button>
    </form>
    <form method="post" action="${model.self()}" class="part">
      <h2>${messages.get(model.identity().hidden() ? "owner.hidden" : "owner.visible")}</h2>
      <p class="muted">${messages.get("owner.hide.text")}</p>
      <button class="quiet" name="do" value="${model.identity().hidden() ? "show" : "hide"}">${messages.get(model.identity().hidden() ? "owner.show" : "owner.hide")}</button>
    </form>
    <form method="post" action="${model.self()}" class="part">
      <h2>${messages.get("owner.link")}</h2>
      <p class="muted">${messages.get("owner.link.text")}</p>
      @if(model.linkCode() != null)
        <p class="amount copy center" id="link-code" role="status" dir="ltr">${model.linkCode()}</p>
      @endif
      <button class="quiet" name="do" value="link_code">${messages.get("owner.link.new")}</button>
    </form>
  @elseif(model.asksForCode())
    <h1>${messages.get("code.title")}</h1>
    <p class="explain">${messages.get("owner.code_sent")}</p>
    <form method="post" action="${model.self()}" novalidate>
      @template.parts.field(messages = messages, form = model.form(), name = "code", label = messages.get("code.label"), autocomplete = "one-time-code", invalid = "error.code", keep = false, focus = true)
      <button>${messages.get("link.continue")}</button>
    </form>
    <p class="center cancel"><a href="${layout.request().link("/id", layout.branding().testMode() ? java.util.Map.of("mode", "test") : java.util.Map.of())}">${messages.get("owner.again")}</a></p>
    @if(layout.branding().testMode())
      <p class="sandbox">${messages.get("sandbox.code", "123456")}</p>
    @endif
  @else
    <h1>${messages.get("owner.title")}</h1>
    <form method="post" action="${model.self()}" novalidate>
      @template.parts.field(messages = messages, form = model.form(), name = "alias", label = messages.get("owner.alias"), autocomplete = "username", inputmode = "text", hint = messages.get("owner.alias.hint"), invalid = "error.alias", focus = true)
      <button>${messages.get("account.send")}</button>
    </form>
  @endif
`)
