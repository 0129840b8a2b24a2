@import io.sarraf.web.dashboard.view.*
@param Block.Links links
@param String style = "pills"
<nav class="${style}" aria-label="${links.label()}">
  @for(Cell link : links.links())
    <a href="${link.href()}" aria-current="${link.text().equals(links.current()) ? "true" : null}">${link.text()}</a>
  @endfor
</nav>
