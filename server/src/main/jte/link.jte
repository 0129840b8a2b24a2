@import io.sarraf.web.checkout.LinkPages
@import io.sarraf.web.page.*
@param Shell shell
@param LinkPages.Model model
!{Words words = shell.words();}
@template.parts.layout(shell = shell, summary = model.summary(), title = words.get("title"), content = @`
  <h1>${words.get("link.title", shell.livery().name())}</h1>
  <form method="post" action="${model.self()}" novalidate>
    @if(model.summary().amount() == null)
      @template.parts.field(words = words, form = model.form(), name = "amount", label = words.get("link.amount", model.currency()), autocomplete = "transaction-amount", inputmode = "decimal", placeholder = model.example(), hint = model.bounds(), invalid = "error.amount", focus = true)
    @endif
    <p class="explain">${words.get("link.next")}</p>
    <button>${words.get("link.continue")}</button>
  </form>
`)
