@import io.sarraf.web.dashboard.view.*
@param Frame frame
@param Table table
!{boolean acts = table.lines().stream().flatMap(line -> line.prompts().stream()).anyMatch(frame::offers);}
<section>
  <h2>${table.title()}</h2>
  @if(table.lines().isEmpty())
    <p class="muted">${table.whenEmpty()}</p>
  @else
    <table>
      <thead><tr>
        @for(int column = 0; column < table.headings().size(); column++)
          <th scope="col" class="${table.isNumeric(column) ? "end" : null}">${table.headings().get(column)}</th>
        @endfor
        @if(acts)<th scope="col">Actions</th>@endif
      </tr></thead>
      <tbody>
        @for(Table.Line line : table.lines())
          <tr>
            @for(int column = 0; column < table.headings().size(); column++)
              <td data-label="${line.cells().get(column).text().isEmpty() ? null : table.headings().get(column)}" class="${table.isNumeric(column) ? "end" : null}">@template.dashboard.cell(cell = line.cells().get(column))</td>
            @endfor
            @if(acts)<td class="acts">@template.dashboard.actions(frame = frame, prompts = line.prompts())</td>@endif
          </tr>
        @endfor
      </tbody>
    </table>
    @if(table.more() != null)
      <p class="pills"><a href="${table.more()}">More</a></p>
    @endif
  @endif
</section>
