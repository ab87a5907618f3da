title: Calls whose replies are lost end as if each had been made once
provider: [softbet, slotegrator]
tags: [repeats, faults]
subject: refund-idempotent
steps:
  # The provider refunds this one.
  - bet: { amount: 10.00 }
    fault: lose-reply
  - expect: { cash: 100.00 }
  - bet: { amount: 4.00 }
  - win: { amount: 9.00 }
    fault: { kind: lose-reply, times: 2 }
  - bet: { amount: 6.00 }
    name: b1
  - refund: { of: b1 }
    fault: lose-reply
  - drain
  - expect: { cash: 105.00 }
