@import io.sarraf.web.page.*
@param Messages messages
@param SubmittedForm form
@param String name
@param String label
@param String autocomplete
@param String inputmode = "numeric"
@param String placeholder = null
@param String hint = null
@param String invalid = null
@param String preset = ""
@param boolean keep = true
@param boolean focus = false
!{String error = form.error(name);}
<div class="field">
  <label for="${name}">${label}</label>
  <input id="${name}" name="${name}" autocomplete="${autocomplete}" inputmode="${inputmode}" placeholder="${placeholder}" value="${!keep ? null : form.value(name).isEmpty() && !preset.isEmpty() ? preset : form.value(name)}" dir="${inputmode.equals("text") && invalid == null ? "auto" : "ltr"}" spellcheck="false" autocapitalize="off" maxlength="100" required="${invalid != null}" autofocus="${focus || form.isFirstError(name)}" aria-invalid="${error != null ? "true" : null}" aria-describedby="${name}-error${hint == null ? "" : " " + name + "-hint"}" data-invalid="${invalid == null ? null : messages.get(invalid)}">
  @if(hint != null)
    <p id="${name}-hint" class="hint">${hint}</p>
  @endif
  <p id="${name}-error" class="error" aria-live="polite">${error == null ? "" : messages.get(error)}</p>
</div>
