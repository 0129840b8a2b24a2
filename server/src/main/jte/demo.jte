@import io.sarraf.web.page.*
@import io.sarraf.web.sandbox.DemoShop
@param PageLayout layout
@param DemoShop.Model model
!{Messages messages = layout.messages();}
@template.parts.layout(layout = layout, title = messages.get("demo.title"), content = @`
  <h1>${messages.get("demo.title")}</h1>
  @if(model.order() != null)
    <p class="note" role="status">${messages.get(model.order().isPaid() ? "demo.paid" : "demo.unpaid")}</p>
  @endif
  <p class="explain">${messages.get("demo.text")}</p>
  @for(DemoShop.Item item : model.items())
    <form method="post" action="${model.self()}" class="item">
      <span class="picture" aria-hidden="true">@template.parts.icon(name = item.id())</span>
      <span id="${item.id()}"><strong>${messages.get("demo." + item.id())}</strong><br><bdi dir="ltr" class="muted">${messages.amount(item.amount(), item.currency())}</bdi></span>
      <button name="item" value="${item.id()}" aria-describedby="${item.id()}">${messages.get("demo.buy")}</button>
    </form>
  @endfor
  <p class="center"><a href="/docs">${messages.get("demo.docs")}</a></p>
`)
