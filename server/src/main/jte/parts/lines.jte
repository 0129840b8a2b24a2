@import io.sarraf.web.checkout.Screen
@import io.sarraf.web.page.Messages
@param Messages messages
@param java.util.List<Screen.Line> lines
<dl>
  @for(Screen.Line line : lines)
    <div><dt>${messages.get(line.label())}</dt><dd><bdi>${line.value()}</bdi></dd></div>
  @endfor
</dl>
