@import io.sarraf.web.dashboard.view.*
@import io.sarraf.web.page.*
@param PageLayout layout
@param DashboardModel model
!{DashboardModel.Menu menu = model.menu();}
<!doctype html>
<html lang="en">
<head>
@template.parts.head(layout = layout, title = model.content().title() + " · " + layout.branding().name())
<link rel="stylesheet" href="/assets/dashboard.css">
<script type="module" src="/assets/dashboard.js"></script>
</head>
<body class="${menu == null ? "narrow" : "with-menu"}">
<header>
  @template.parts.merchant(layout = layout)
  @if(menu != null)
    <div class="who">
      @if(menu.otherMode() != null)
        <a href="${menu.otherMode().href()}">${menu.otherMode().text()}</a>
      @endif
      <a href="/dashboard/account">${menu.email()}</a>
    </div>
    @template.dashboard.links(links = menu.sections(), style = "sections")
  @endif
</header>
<main>
  @if(menu != null && menu.notice() != null)
    @template.dashboard.block(model = model, block = menu.notice())
  @endif
  <h1><bdi>${model.content().title()}</bdi></h1>
  @for(Block block : model.content().blocks())
    @template.dashboard.block(model = model, block = block)
  @endfor
</main>
</body>
</html>
