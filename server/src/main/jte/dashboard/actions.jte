@import io.sarraf.web.dashboard.view.*
@param DashboardModel model
@param java.util.List<Form> forms
<div class="actions">
  @for(Form form : forms)
    @if(model.offers(form))
      <details name="action" open="${model.refusalOf(form) != null}">
        <summary>${form.title()}</summary>
        @template.dashboard.form(model = model, form = form)
      </details>
    @endif
  @endfor
</div>
