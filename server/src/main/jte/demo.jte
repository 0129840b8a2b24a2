@import io.sarraf.web.page.*
@import io.sarraf.web.sandbox.DemoShop
@param Shell shell
@param DemoShop.Model model
!{Words words = shell.words();}
@template.parts.layout(shell = shell, title = words.get("demo.title"), content = @`
  <h1>${words.get("demo.title")}</h1>
  @if(model.order() != null)
    <p class="note" role="status">${words.get(model.order().isPaid() ? "demo.paid" : "demo.unpaid")}</p>
  @endif
  <p class="explain">${words.get("demo.text")}</p>
  @for(DemoShop.Item item : model.items())
    <form method="post" action="${model.self()}" class="item">
      <span class="picture" aria-hidden="true">@template.parts.icon(name = item.id())</span>
      <span id="${item.id()}"><strong>${words.get("demo." + item.id())}</strong><br><bdi dir="ltr" class="muted">${words.amount(item.amount(), item.currency())}</bdi></span>
      <button name="item" value="${item.id()}" aria-describedby="${item.id()}">${words.get("demo.buy")}</button>
    </form>
  @endfor
  <p class="center"><a href="/docs">${words.get("demo.docs")}</a></p>
`)
