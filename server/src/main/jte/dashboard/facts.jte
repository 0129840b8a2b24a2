@param io.sarraf.web.dashboard.view.Block.Facts facts
@param String style = null
<dl class="${style}">
  @for(var fact : facts.facts().entrySet())
    <div><dt>${fact.getKey()}</dt><dd>@template.dashboard.cell(cell = fact.getValue())</dd></div>
  @endfor
</dl>
