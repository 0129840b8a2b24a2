@import gg.jte.Content
@import io.sarraf.platform.text.Language
@import io.sarraf.web.page.*
@param PageLayout layout
@param String title
@param OrderSummary summary = null
@param Content head = null
@param Content content
!{Messages messages = layout.messages(); PageBranding branding = layout.branding();}
<!doctype html>
<html lang="${messages.tag()}" dir="${messages.direction()}">
<head>
@template.parts.head(layout = layout, title = title + " · " + branding.name())
<script type="module" src="/assets/page.js"></script>
${head}
</head>
<body class="${summary == null ? "narrow" : "split"}" data-framed-by="${layout.framedBy()}">
<header>
  <div class="merchant">
    @if(branding.logoPath() != null)
      <img src="${branding.logoPath()}" alt="" height="36">
    @else
      <span class="initial" aria-hidden="true">${branding.initial()}</span>
    @endif
    <bdi>${branding.name()}</bdi>
    @if(branding.testMode())
      <span class="badge">${messages.get("test_mode")}</span>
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
