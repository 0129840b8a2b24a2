@import io.sarraf.web.page.*
@param Shell shell
@param String model
!{Words words = shell.words();}
<!doctype html>
<html lang="${words.tag()}" dir="${words.direction()}">
<head>
@template.parts.head(shell = shell, title = words.get("method.card"))
<script type="module" src="/assets/fields.js"></script>
</head>
<body class="bare" data-framed-by="${shell.framedBy()}" data-key="${model}" data-offline="${words.get("offline")}">
<form novalidate>
  @template.parts.card(words = words, form = Form.empty())
  <button hidden>${words.get("link.continue")}</button>
</form>
</body>
</html>
