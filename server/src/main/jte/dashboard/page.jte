@import io.sarraf.web.dashboard.view.*
@import io.sarraf.web.page.*
@param Shell shell
@param Frame frame
!{Livery livery = frame.livery(); Frame.Menu menu = frame.menu();}
<!doctype html>
<html lang="en">
<head>
@template.parts.head(shell = shell, title = frame.content().title() + " · " + livery.name())
<link rel="stylesheet" href="/assets/dashboard.css">
<script type="module" src="/assets/dashboard.js"></script>
</head>
<body class="${menu == null ? "narrow" : "desk"}">
<header>
  <div class="merchant">
    @if(livery.logoPath() != null)
      <img src="${livery.logoPath()}" alt="" height="36">
    @else
      <span class="initial" aria-hidden="true">${livery.initial()}</span>
    @endif
    <bdi>${livery.name()}</bdi>
    @if(livery.testMode())
      <span class="badge">Test mode</span>
    @endif
  </div>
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
  <h1><bdi>${frame.content().title()}</bdi></h1>
  @for(Block block : frame.content().blocks())
    @template.dashboard.block(frame = frame, block = block)
  @endfor
</main>
</body>
</html>
