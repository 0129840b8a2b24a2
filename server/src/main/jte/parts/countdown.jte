@import io.sarraf.web.page.*
@param Words words
@param String label
@param Summary.Countdown countdown
@if(countdown.seconds() >= 86_400)
  ${words.get("pay_by", words.time(countdown.until()))}
@else
  ${words.get(label)} <span role="timer" dir="ltr" data-seconds="${countdown.seconds()}">${Words.clock(countdown.seconds())}</span>
@endif
