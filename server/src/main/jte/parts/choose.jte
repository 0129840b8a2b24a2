@import io.sarraf.platform.text.EnumNames
@import io.sarraf.rail.*
@import io.sarraf.rail.method.*
@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param PageLayout layout
@param CheckoutPage page
@param Screen.Choose screen
!{Messages messages = layout.messages(); SubmittedForm form = screen.form(); String method = EnumNames.of(screen.method());}
@if(screen.declined() != null)
  <p class="alert" role="alert">${messages.get("advice." + EnumNames.of(screen.declined()))}</p>
@endif
@if(screen.unfinished() != null)
  <p class="note">${messages.get("unfinished")} <a href="${screen.unfinished()}">${messages.get("unfinished.continue")}</a></p>
@endif
<form method="post" action="${page.self()}" novalidate>
  <input type="hidden" name="do" value="pay">
  <input type="hidden" name="method" value="${method}">
  <input type="hidden" name="form" value="${screen.formId()}">
  @if(screen.fixed() != null)
    <p class="note">${messages.get("mandate.card", screen.fixed())}</p>
    @if(form.error("account") != null)
      <p class="alert" role="alert">${messages.get(form.error("account"))}</p>
    @endif
    <button>${page.submitLabel(messages)}</button>
  @elseif(screen.method() == MethodType.CARD)
    @template.parts.card(messages = messages, form = form)
    @if(page.savesCard())
      <p class="hint">${messages.get("card.saved", layout.branding().name())}</p>
    @endif
    <button>${page.submitLabel(messages)}</button>
  @elseif(screen.method() == MethodType.BANK_ACCOUNT)
    <div class="field">
      <label for="institution">${messages.get("account.institution")}</label>
      <select id="institution" name="institution" aria-describedby="institution-error">
        @for(Institution institution : screen.institutions())
          <option value="${institution.id()}" selected="${institution.id().equals(form.value("institution"))}">${institution.name()}</option>
        @endfor
      </select>
      <p id="institution-error" class="error">${form.error("institution") == null ? "" : messages.get("error.institution")}</p>
    </div>
    @template.parts.field(messages = messages, form = form, name = "account", label = messages.get("account.number"), autocomplete = "off", inputmode = "text", preset = screen.alias() == null ? "" : screen.alias(), hint = messages.get("account.hint"), invalid = "error.account.empty")
    <button>${messages.get("account.send")}</button>
  @else
    <p class="explain">${messages.get("explain." + method)}</p>
    <button>${messages.get("start." + method)}</button>
  @endif
</form>
@if(layout.branding().testMode() && screen.method() == MethodType.CARD && screen.fixed() == null)
  <p class="sandbox">${messages.get("sandbox.cards", "4242\u00a04242\u00a04242\u00a04242", "4000\u00a00000\u00a00000\u00a03220", "4000\u00a00000\u00a00000\u00a09995")}</p>
@elseif(layout.branding().testMode() && screen.method() == MethodType.BANK_ACCOUNT && screen.fixed() == null)
  <p class="sandbox">${messages.get("sandbox.accounts", "LY53 0270 0100 0000 0000 0001 1", "091 234 5678", "payer")}</p>
@endif
