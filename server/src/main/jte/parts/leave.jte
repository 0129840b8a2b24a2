@import io.sarraf.web.page.*
@param Shell shell
@param String url
@param boolean automatic
@if(shell.framedBy() != null)
  <button type="button" data-close disabled>${shell.words().get("back_to", shell.livery().name())}</button>
@elseif(url != null)
  <a class="button" href="${url}" data-leave="${automatic}">${shell.words().get("back_to", shell.livery().name())}</a>
  @if(automatic)
    <p id="leaving" class="muted" hidden>${shell.words().get("receipt.leaving")} <button type="button" class="link">${shell.words().get("receipt.stay")}</button></p>
  @endif
@endif
