@import io.sarraf.web.page.*
@param Messages messages
@param SubmittedForm form
<%-- The number and the code are never written back into a page. --%>
<div class="card" data-expired="${messages.get("error.expired")}">
  @template.parts.field(messages = messages, form = form, name = "number", label = messages.get("card.number"), autocomplete = "cc-number", placeholder = "1234 1234 1234 1234", invalid = "error.number", keep = false)
  <div class="pair">
    @template.parts.field(messages = messages, form = form, name = "expiry", label = messages.get("card.expiry"), autocomplete = "cc-exp", placeholder = messages.get("card.expiry_format"), invalid = "error.expiry")
    @template.parts.field(messages = messages, form = form, name = "cvc", label = messages.get("card.cvc"), autocomplete = "cc-csc", placeholder = "CVC", invalid = "error.cvc", keep = false)
  </div>
  @template.parts.field(messages = messages, form = form, name = "name", label = messages.get("card.name"), autocomplete = "cc-name", inputmode = "text")
</div>
