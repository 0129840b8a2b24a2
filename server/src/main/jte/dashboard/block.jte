@import io.sarraf.web.dashboard.view.*
@param DashboardModel model
@param Block block
@if(block instanceof Block.Notice notice)
  <p class="${notice.warning() ? "alert" : "note"}" role="status">${notice.text()}</p>
@elseif(block instanceof Block.Facts facts)
  <section>
    @if(facts.title() != null)
      <h2>${facts.title()}</h2>
    @endif
    @template.dashboard.facts(facts = facts)
  </section>
@elseif(block instanceof Block.Figures figures)
  @template.dashboard.facts(facts = figures.figures(), style = "figures")
@elseif(block instanceof Block.Links links)
  @template.dashboard.links(links = links)
@elseif(block instanceof Block.Actions actions)
  @template.dashboard.actions(model = model, forms = actions.forms())
@elseif(block instanceof Block.Picture picture)
  <svg class="qr" role="img" aria-label="${picture.label()}" viewBox="0 0 ${picture.code().size()} ${picture.code().size()}" shape-rendering="crispEdges"><path d="${picture.code().path()}"/></svg>
@elseif(block instanceof Block.Progress progress)
  <label class="progress">${progress.label()}<progress value="${progress.done()}" max="${progress.total()}"></progress></label>
@elseif(block instanceof Table table)
  @template.dashboard.table(model = model, table = table)
@elseif(block instanceof Chart chart)
  @template.dashboard.chart(chart = chart)
@elseif(block instanceof Form form && model.offers(form))
  @template.dashboard.form(model = model, form = form)
@endif
