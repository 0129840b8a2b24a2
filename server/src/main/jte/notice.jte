@import io.sarraf.web.page.*
@param PageLayout layout
@param String model
@template.parts.layout(layout = layout, title = layout.messages().get(model), content = @`
  <section class="center">
    <div class="seal">@template.parts.icon(name = "ended")</div>
    <h1>${layout.messages().get(model)}</h1>
    <p class="explain">${layout.messages().get(model + ".text")}</p>
  </section>
`)
