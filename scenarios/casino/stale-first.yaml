title: A win is paid after a stale copy of it was refused
provider: [softbet, slotegrator]
tags: [signatures, repeats]
subject: stale-call-refused
steps:
  - bet: { amount: 4.00 }
  - win: { amount: 5.00 }
  - bet: { amount: 4.00, round: r }
  - win: { amount: 5.00, round: r, id: t1 }
    fault: stale-signature
  - win: { amount: 5.00, round: r, id: t1 }
  - expect: { cash: 102.00 }
