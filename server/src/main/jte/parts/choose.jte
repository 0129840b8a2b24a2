@import io.sarraf.platform.text.EnumNames
@import io.sarraf.rail.*
@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param Shell shell
@param CheckoutPage page
@param Screen.Choose screen
!{Words words = shell.words(); Form form = screen.form(); String method = EnumNames.of(screen.method());}
@if(screen.declined() != null)
  <p class="alert" role="alert">${words.get("advice." + EnumNames.of(screen.declined()))}</p>
@endif
@if(screen.unfinished() != null)
  <p class="note">${words.get("unfinished")} <a href="${screen.unfinished()}">${words.get("unfinished.continue")}</a></p>
@endif
<form method="post" action="${page.self()}" novalidate>
  <input type="hidden" name="do" value="pay">
  <input type="hidden" name="method" value="${method}">
  <input type="hidden" name="form" value="${screen.formId()}">
  @if(screen.fixed() != null)
    <p class="note">${words.get("mandate.card", screen.fixed())}</p>
    @if(form.error("account") != null)
      <p class="alert" role="alert">${words.get(form.error("account"))}</p>
    @endif
    <button>${page.commit(words)}</button>
  @elseif(screen.method() == MethodType.CARD)
    @template.parts.card(words = words, form = form)
    @if(page.savesCard())
      <p class="hint">${words.get("card.saved", shell.livery().name())}</p>
    @endif
    <button>${page.commit(words)}</button>
  @elseif(screen.method() == MethodType.BANK_ACCOUNT)
    <div class="field">
      <label for="institution">${words.get("account.institution")}</label>
      <select id="institution" name="institution" aria-describedby="institution-error">
        @for(Institution institution : screen.institutions())
          <option value="${institution.id()}" selected="${institution.id().equals(form.value("institution"))}">${institution.name()}</option>
        @endfor
      </select>
      <p id="institution-error" class="error">${form.error("institution") == null ? "" : words.get("error.institution")}</p>
    </div>
    @template.parts.field(words = words, form = form, name = "account", label = words.get("account.number"), autocomplete = "off", inputmode = "text", preset = screen.alias() == null ? "" : screen.alias(), hint = words.get("account.hint"), invalid = "error.account.empty")
    <button>${words.get("account.send")}</button>
  @else
    <p class="explain">${words.get("explain." + method)}</p>
    <button>${words.get("start." + method)}</button>
  @endif
</form>
@if(shell.livery().testMode() && screen.method() == MethodType.CARD && screen.fixed() == null)
  <p class="sandbox">${words.get("sandbox.cards", "4242\u00a04242\u00a04242\u00a04242", "4000\u00a00000\u00a00000\u00a03220", "4000\u00a00000\u00a00000\u00a09995")}</p>
@elseif(shell.livery().testMode() && screen.method() == MethodType.BANK_ACCOUNT && screen.fixed() == null)
  <p class="sandbox">${words.get("sandbox.accounts", "LY53 0270 0100 0000 0000 0001 1", "091 234 5678", "payer")}</p>
@endif
