@import gg.jte.Content
@import io.sarraf.platform.text.Language
@import io.sarraf.web.page.*
@param Shell shell
@param String title
@param Summary summary = null
@param Content head = null
@param Content content
!{Words words = shell.words(); Livery livery = shell.livery();}
<!doctype html>
<html lang="${words.tag()}" dir="${words.direction()}">
<head>
@template.parts.head(shell = shell, title = title + " · " + livery.name())
<script type="module" src="/assets/page.js"></script>
${head}
</head>
<body class="${summary == null ? "narrow" : "split"}" data-framed-by="${shell.framedBy()}">
<header>
  <div class="merchant">
    @if(livery.logoPath() != null)
      <img src="${livery.logoPath()}" alt="" height="36">
    @else
      <span class="initial" aria-hidden="true">${livery.initial()}</span>
    @endif
    <bdi>${livery.name()}</bdi>
    @if(livery.testMode())
      <span class="badge">${words.get("test_mode")}</span>
    @endif
  </div>
  @if(summary != null)
    @if(summary.amount() != null)
      <p class="amount"><bdi dir="ltr">${summary.amount()}</bdi></p>
    @endif
    @if(summary.qualifier() != null)
      <p class="muted">${summary.qualifier()}</p>
    @endif
    @if(summary.description() != null)
      <p class="description"><bdi>${summary.description()}</bdi></p>
    @endif
    @if(summary.timeLeft() != null)
      <p class="muted">@template.parts.countdown(words = words, label = "time_left", countdown = summary.timeLeft())</p>
    @endif
  @endif
</header>
<main>
  <p id="offline" class="alert" role="status" hidden>${words.get("offline")}</p>
  ${content}
</main>
<footer>
  @if(shell.request() != null)
    <nav aria-label="${words.get("language")}">
      @for(Language language : Language.values())
        !{Words other = Words.in(language);}
        <a href="${shell.request().inLanguage(language)}" lang="${other.tag()}" aria-current="${language == words.language() ? "true" : null}">${other.get("language.name")}</a>
      @endfor
    </nav>
  @endif
  <span>${words.get("powered_by")}</span>
</footer>
</body>
</html>
