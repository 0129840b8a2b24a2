@import io.sarraf.web.page.*
@param Messages messages
@param String label
@param OrderSummary.Countdown countdown
@if(countdown.seconds() >= 86_400)
  ${messages.get("pay_by", messages.time(countdown.until()))}
@else
  ${messages.get(label)} <span role="timer" dir="ltr" data-seconds="${countdown.seconds()}">${Messages.clock(countdown.seconds())}</span>
@endif
