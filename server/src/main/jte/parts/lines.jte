@import io.sarraf.web.checkout.Screen
@import io.sarraf.web.page.Words
@param Words words
@param java.util.List<Screen.Line> lines
<dl>
  @for(Screen.Line line : lines)
    <div><dt>${words.get(line.label())}</dt><dd><bdi>${line.value()}</bdi></dd></div>
  @endfor
</dl>
