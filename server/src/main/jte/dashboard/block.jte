@import io.sarraf.web.dashboard.view.*
@param Frame frame
@param Block block
@if(block instanceof Block.Notice notice)
  <p class="${notice.alarming() ? "alert" : "note"}" role="status">${notice.text()}</p>
@elseif(block instanceof Block.Facts facts)
  @template.dashboard.facts(facts = facts)
@elseif(block instanceof Block.Figures figures)
  @template.dashboard.facts(facts = figures.figures(), style = "figures")
@elseif(block instanceof Block.Links links)
  @template.dashboard.links(links = links)
@elseif(block instanceof Block.Actions actions)
  @template.dashboard.actions(frame = frame, prompts = actions.prompts())
@elseif(block instanceof Block.Picture picture)
  <svg class="qr" role="img" aria-label="${picture.label()}" viewBox="0 0 ${picture.code().size()} ${picture.code().size()}" shape-rendering="crispEdges"><path d="${picture.code().path()}"/></svg>
@elseif(block instanceof Block.Progress progress)
  <label class="progress">${progress.label()}<progress value="${progress.done()}" max="${progress.total()}"></progress></label>
@elseif(block instanceof Table table)
  @template.dashboard.table(frame = frame, table = table)
@elseif(block instanceof Chart chart)
  @template.dashboard.chart(chart = chart)
@elseif(block instanceof Prompt prompt && frame.offers(prompt))
  @template.dashboard.form(frame = frame, prompt = prompt)
@endif
