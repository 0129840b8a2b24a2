@import io.sarraf.web.page.*
@param Words words
@param Form form
<%-- The number and the code are never written back into a page. --%>
<div class="card" data-expired="${words.get("error.expired")}">
  @template.parts.field(words = words, form = form, name = "number", label = words.get("card.number"), autocomplete = "cc-number", placeholder = "1234 1234 1234 1234", invalid = "error.number", keep = false)
  <div class="pair">
    @template.parts.field(words = words, form = form, name = "expiry", label = words.get("card.expiry"), autocomplete = "cc-exp", placeholder = words.get("card.expiry_format"), invalid = "error.expiry")
    @template.parts.field(words = words, form = form, name = "cvc", label = words.get("card.cvc"), autocomplete = "cc-csc", placeholder = "CVC", invalid = "error.cvc", keep = false)
  </div>
  @template.parts.field(words = words, form = form, name = "name", label = words.get("card.name"), autocomplete = "cc-name", inputmode = "text")
</div>
