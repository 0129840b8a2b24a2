@import io.sarraf.web.page.*
@param PageLayout layout
@param String url
@param boolean automatic
@if(layout.framedBy() != null)
  <button type="button" data-close disabled>${layout.messages().get("back_to", layout.branding().name())}</button>
@elseif(url != null)
  <a class="button" href="${url}" data-leave="${automatic}">${layout.messages().get("back_to", layout.branding().name())}</a>
  @if(automatic)
    <p id="leaving" class="muted" hidden>${layout.messages().get("receipt.leaving")} <button type="button" class="link">${layout.messages().get("receipt.stay")}</button></p>
  @endif
@endif
