@import io.sarraf.web.checkout.LinkPages
@import io.sarraf.web.page.*
@param PageLayout layout
@param LinkPages.Model model
!{Messages messages = layout.messages();}
@template.parts.layout(layout = layout, summary = model.summary(), title = messages.get("title"), content = @`
  <h1>${messages.get("link.title", layout.branding().name())}</h1>
  <form method="post" action="${model.self()}" novalidate>
    @if(model.summary().amount() == null)
      @template.parts.field(messages = messages, form = model.form(), name = "amount", label = messages.get("link.amount", model.currency()), autocomplete = "transaction-amount", inputmode = "decimal", placeholder = model.example(), hint = model.bounds(), invalid = "error.amount", focus = true)
    @endif
    <p class="explain">${messages.get("link.next")}</p>
    <button>${messages.get("link.continue")}</button>
  </form>
`)
