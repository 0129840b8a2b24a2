@import io.sarraf.web.dashboard.view.*
@param Frame frame
@param java.util.List<Prompt> prompts
<div class="actions">
  @for(Prompt prompt : prompts)
    @if(frame.offers(prompt))
      <details name="action" open="${frame.refusalOf(prompt) != null}">
        <summary>${prompt.title()}</summary>
        @template.dashboard.form(frame = frame, prompt = prompt)
      </details>
    @endif
  @endfor
</div>
