@import gg.jte.Content
@import io.sarraf.platform.text.Language
@import io.sarraf.web.page.*
@param PageLayout layout
@param String title
@param OrderSummary summary = null
@param Content head = null
@param Content content
!{Messages messages = layout.messages();}
<!doctype html>
<html lang="${messages.tag()}" dir="${messages.direction()}">
<head>
@template.parts.head(layout = layout, title = title + " · " + layout.branding().name())
<script type="module" src="/assets/page.js"></script>
${head}
</head>
<body class="${summary == null ? "narrow" : "split"}" data-framed-by="${layout.framedBy()}">
<header>
  @template.parts.merchant(layout = layout)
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
      <p class="muted">@template.parts.countdown(messages = messages, label = "time_left", countdown = summary.timeLeft())</p>
    @endif
  @endif
</header>
<main>
  <p id="offline" class="alert" role="status" hidden>${messages.get("offline")}</p>
  ${content}
</main>
<footer>
  @if(layout.request() != null)
    <nav aria-label="${messages.get("language")}">
      @for(Language language : Language.values())
        !{Messages other = Messages.in(language);}
        <a href="${layout.request().inLanguage(language)}" lang="${other.tag()}" aria-current="${language == messages.language() ? "true" : null}">${other.get("language.name")}</a>
      @endfor
    </nav>
  @endif
  <span>${messages.get("powered_by")}</span>
</footer>
</body>
</html>
