@import io.sarraf.web.page.*
@param PageLayout layout
!{PageBranding branding = layout.branding();}
<div class="merchant">
  @if(branding.logoPath() != null)
    <img src="${branding.logoPath()}" alt="" height="36">
  @else
    <span class="initial" aria-hidden="true">${branding.initial()}</span>
  @endif
  <bdi>${branding.name()}</bdi>
  @if(branding.testMode())
    <span class="badge">${layout.messages().get("test_mode")}</span>
  @endif
</div>
