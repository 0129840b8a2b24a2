@import io.sarraf.platform.text.EnumNames
@import io.sarraf.web.checkout.*
@import io.sarraf.web.page.*
@param Messages messages
@param CheckoutPage page
<section class="center" data-watch="${page.base()}" data-mark="${page.mark()}">
  @if(page.screen() instanceof Screen.Scan scan)
    <h2>${messages.get("scan." + EnumNames.of(scan.method()))}</h2>
    <svg class="qr" role="img" aria-label="${messages.get("scan.image")}" viewBox="0 0 ${scan.image().size()} ${scan.image().size()}" shape-rendering="crispEdges"><rect width="100%" height="100%" fill="#fff"/><path d="${scan.image().path()}"/></svg>
    <p class="muted">@template.parts.countdown(messages = messages, label = "code.expires", countdown = scan.timeLeft())</p>
    @if(scan.appLink() != null)
      <a class="button" href="${scan.appLink()}">${messages.get("scan.open_app")}</a>
    @endif
  @elseif(page.screen() instanceof Screen.Transfer transfer)
    <h2>${messages.get("transfer.title")}</h2>
    <dl>
      <div><dt>${messages.get("receipt.amount")}</dt><dd><bdi dir="ltr">${page.summary().amount()}</bdi></dd></div>
      <div><dt>${messages.get("transfer.beneficiary")}</dt><dd><bdi>${transfer.instructions().beneficiary()}</bdi></dd></div>
      <div><dt>${messages.get("transfer.bank")}</dt><dd><bdi>${transfer.instructions().bank()}</bdi></dd></div>
      <div><dt>IBAN</dt><dd class="copy"><bdi>${transfer.instructions().iban()}</bdi></dd></div>
      <div><dt>${messages.get("transfer.reference")}</dt><dd class="copy"><bdi>${transfer.instructions().reference()}</bdi></dd></div>
    </dl>
    <p class="explain">${messages.get("transfer.exact")}</p>
  @elseif(page.screen() instanceof Screen.AtProvider provider)
    <h2>${messages.get("away.title")}</h2>
    <a class="button" href="${provider.url()}" target="${provider.newWindow() ? "_blank" : null}" rel="noopener">${messages.get("away.continue")}</a>
  @elseif(page.screen() instanceof Screen.ApproveInApp push)
    <h2>${messages.get("push.title")}</h2>
    <p class="explain">${messages.get("push.text", push.sentTo())}</p>
    <p class="muted">@template.parts.countdown(messages = messages, label = "time_left", countdown = push.timeLeft())</p>
  @elseif(page.screen() instanceof Screen.Confirming confirming)
    <div class="spinner" aria-hidden="true"></div>
    <h1>${messages.get(confirming.account() ? "confirming.account" : "confirming.title")}</h1>
    <p class="explain">${messages.get("confirming.text")}</p>
  @endif
  <p class="muted" role="status" data-stopped="${messages.get("waiting.stopped")}">${messages.get("waiting.text")}</p>
  <a class="button quiet" href="${page.self()}">${messages.get("waiting.refresh")}</a>
</section>
@if(page.sandboxBank() != null)
  <p class="sandbox"><a href="${page.sandboxBank()}" target="_blank" rel="noopener">${messages.get("sandbox.play")}</a></p>
@endif
