@import io.sarraf.web.dashboard.view.*
@param Frame frame
@param Prompt prompt
!{boolean search = prompt.deed() == null; Frame.Refused refused = frame.refusalOf(prompt);}
<form class="${search ? "search" : "ask"}" method="${search ? "get" : "post"}" enctype="${prompt.takesFile() ? "multipart/form-data" : null}" role="${search ? "search" : null}">
  @if(!search)
    <input type="hidden" name="_token" value="${frame.formToken()}">
    <input type="hidden" name="_do" value="${prompt.key()}">
    <input type="hidden" name="_key" value="${frame.freshKey()}">
  @endif
  @if(refused != null)
    <p class="alert" role="alert" id="refusal">${refused.message()}</p>
  @endif
  @if(prompt.text() != null)
    <p class="explain">${prompt.text()}</p>
  @endif
  @for(Question question : prompt.questions())
    !{String id = frame.idOf(prompt, question); String value = frame.valueOf(prompt, question); boolean wrong = frame.isAtFault(prompt, question);}
    !{String described = wrong ? "refusal" : question.hint() == null ? null : id + "-hint";}
    <div class="field">
      @if(question.kind() == Question.Kind.YES_OR_NO)
        <label class="choice"><input type="checkbox" name="${question.name()}" value="true" checked="${value.equals("true")}">${question.label()}</label>
      @else
        <label for="${id}">${question.label()}</label>
        @if(question.kind() == Question.Kind.CHOICE)
          <select id="${id}" name="${question.name()}" required="${question.required()}">
            @for(var choice : question.choices().entrySet())
              <option value="${choice.getKey().isEmpty() ? " " : choice.getKey()}" selected="${choice.getKey().equals(value)}">${choice.getValue()}</option>
            @endfor
          </select>
        @elseif(question.kind() == Question.Kind.LONG_TEXT || question.kind() == Question.Kind.JSON)
          <textarea id="${id}" name="${question.name()}" rows="5" dir="auto" required="${question.required()}" aria-invalid="${wrong ? "true" : null}" aria-describedby="${described}">${value}</textarea>
        @else
          <input id="${id}" name="${question.name()}" type="${question.inputType()}" value="${value}" autocomplete="${question.autocomplete()}" inputmode="${question.inputMode()}" dir="auto" spellcheck="false" required="${question.required()}" autofocus="${wrong}" aria-invalid="${wrong ? "true" : null}" aria-describedby="${described}">
        @endif
      @endif
      @if(question.hint() != null)
        <p class="hint" id="${id}-hint">${question.hint()}</p>
      @endif
    </div>
  @endfor
  <button class="${search ? "quiet" : null}">${prompt.title()}</button>
</form>
