@import io.sarraf.web.dashboard.view.*
@param DashboardModel model
@param Form form
!{boolean search = form.action() == null; DashboardModel.Refused refused = model.refusalOf(form);}
<form class="${search ? "search" : "ask"}" method="${search ? "get" : "post"}" enctype="${form.takesFile() ? "multipart/form-data" : null}" role="${search ? "search" : null}">
  @if(!search)
    <input type="hidden" name="_token" value="${model.formToken()}">
    <input type="hidden" name="_do" value="${form.key()}">
    <input type="hidden" name="_key" value="${model.freshKey()}">
  @endif
  @if(refused != null)
    <p class="alert" role="alert" id="refusal">${refused.message()}</p>
  @endif
  @if(form.explanation() != null)
    <p class="explain">${form.explanation()}</p>
  @endif
  @for(FormField field : form.fields())
    !{String id = model.idOf(form, field); String value = model.valueOf(form, field); boolean wrong = model.isAtFault(form, field);}
    !{String described = wrong ? "refusal" : field.hint() == null ? null : id + "-hint";}
    <div class="field">
      @if(field.kind() == FormField.Kind.YES_OR_NO)
        <label class="choice"><input type="checkbox" name="${field.name()}" value="true" checked="${value.equals("true")}">${field.label()}</label>
      @else
        <label for="${id}">${field.label()}</label>
        @if(field.kind() == FormField.Kind.CHOICE)
          <select id="${id}" name="${field.name()}" required="${field.required()}">
            @for(var choice : field.choices().entrySet())
              <option value="${choice.getKey().isEmpty() ? " " : choice.getKey()}" selected="${choice.getKey().equals(value)}">${choice.getValue()}</option>
            @endfor
          </select>
        @elseif(field.kind() == FormField.Kind.LONG_TEXT || field.kind() == FormField.Kind.JSON)
          <textarea id="${id}" name="${field.name()}" rows="5" dir="auto" required="${field.required()}" aria-invalid="${wrong ? "true" : null}" aria-describedby="${described}">${value}</textarea>
        @else
          <input id="${id}" name="${field.name()}" type="${field.inputType()}" value="${value}" autocomplete="${field.autocomplete()}" inputmode="${field.inputMode()}" dir="auto" spellcheck="false" required="${field.required()}" autofocus="${wrong}" aria-invalid="${wrong ? "true" : null}" aria-describedby="${described}">
        @endif
      @endif
      @if(field.hint() != null)
        <p class="hint" id="${id}-hint">${field.hint()}</p>
      @endif
    </div>
  @endfor
  <button class="${search ? "quiet" : null}">${form.title()}</button>
</form>
