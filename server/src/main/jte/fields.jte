@import io.sarraf.web.page.*
@param PageLayout layout
@param String model
!{Messages messages = layout.messages();}
<!doctype html>
<html lang="${messages.tag()}" dir="${messages.direction()}">
<head>
@template.parts.head(layout = layout, title = messages.get("method.card"))
<script type="module" src="/assets/fields.js"></script>
</head>
<body class="bare" data-framed-by="${layout.framedBy()}" data-key="${model}" data-offline="${messages.get("offline")}">
<form novalidate>
  @template.parts.card(messages = messages, form = SubmittedForm.empty())
  <button hidden>${messages.get("link.continue")}</button>
</form>
</body>
</html>
