@import io.sarraf.web.dashboard.view.*
@param DashboardModel model
@param Table table
!{boolean hasActions = table.rows().stream().flatMap(row -> row.forms().stream()).anyMatch(model::offers);}
<section>
  <h2>${table.title()}</h2>
  @if(table.rows().isEmpty())
    <p class="muted">${table.whenEmpty()}</p>
  @else
    @if(table.explanation() != null)
      <p class="explain">${table.explanation()}</p>
    @endif
    <table>
      <thead><tr>
        @for(int column = 0; column < table.headings().size(); column++)
          <th scope="col" class="${table.isNumeric(column) ? "end" : null}">${table.headings().get(column)}</th>
        @endfor
        @if(hasActions)<th scope="col">Actions</th>@endif
      </tr></thead>
      <tbody>
        @for(Table.Row row : table.rows())
          <tr>
            @for(int column = 0; column < table.headings().size(); column++)
              <td data-label="${row.cells().get(column).text().isEmpty() ? null : table.headings().get(column)}" class="${table.isNumeric(column) ? "end" : null}">@template.dashboard.cell(cell = row.cells().get(column))</td>
            @endfor
            @if(hasActions)<td class="acts">@template.dashboard.actions(model = model, forms = row.forms())</td>@endif
          </tr>
        @endfor
      </tbody>
    </table>
    @if(table.more() != null)
      <p class="pills"><a href="${table.more()}">More</a></p>
    @endif
  @endif
</section>
