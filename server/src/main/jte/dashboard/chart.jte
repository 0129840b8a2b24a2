@import io.sarraf.web.dashboard.view.*
@param Chart chart
<section class="chart">
  <h2>${chart.title()}</h2>
  @if(chart.horizontal())
    <dl class="bars">
      @for(Chart.Bar bar : chart.bars())
        <div><dt>${bar.label()}</dt><dd><svg aria-hidden="true" viewBox="0 0 100 1" preserveAspectRatio="none"><rect width="${bar.percent()}" height="1"/></svg><span>${bar.value()}</span></dd></div>
      @endfor
    </dl>
  @else
    <p class="muted">${chart.top()}</p>
    <svg role="img" aria-label="${chart.title()}. The figures follow." viewBox="0 -100 ${chart.bars().size()} 100" preserveAspectRatio="none">
      @for(int i = 0; i < chart.bars().size(); i++)
        !{Chart.Bar bar = chart.bars().get(i);}
        <rect x="${i}.12" y="-${bar.percent()}" width=".76" height="${bar.percent()}"><title>${bar.label()}: ${bar.value()}</title></rect>
      @endfor
    </svg>
    <p class="muted axis"><span>${chart.bars().getFirst().label()}</span><span>${chart.bars().getLast().label()}</span></p>
    <details>
      <summary class="muted">Figures</summary>
      <dl>
        @for(Chart.Bar bar : chart.bars().reversed())
          <div><dt>${bar.label()}</dt><dd>${bar.value()}</dd></div>
        @endfor
      </dl>
    </details>
  @endif
</section>
