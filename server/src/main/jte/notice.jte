@import io.sarraf.web.page.*
@param Shell shell
@param String model
@template.parts.layout(shell = shell, title = shell.words().get(model), content = @`
  <section class="center">
    <div class="seal">@template.parts.icon(name = "ended")</div>
    <h1>${shell.words().get(model)}</h1>
    <p class="explain">${shell.words().get(model + ".text")}</p>
  </section>
`)
