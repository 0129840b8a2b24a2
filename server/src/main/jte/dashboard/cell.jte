@param io.sarraf.web.dashboard.view.Cell cell
@if(cell.href() != null && !cell.text().isEmpty())<a href="${cell.href()}" class="${cell.style()}"><bdi>${cell.text()}</bdi></a>@elseif(!cell.text().isEmpty())<bdi class="${cell.style()}">${cell.text()}</bdi>@endif
