title: A ${call} that is signed for a wrong time is refused
provider: [softbet, slotegrator]
tags: [signatures]
subject: stale-call-refused
table:
  win: { call: win, amount: 7.00 }
  refund: { call: refund, amount: 4.00 }
  rollback: { call: rollback, amount: 4.00 }
steps:
  - bet: { amount: 4.00 }
    name: b1
  - '${call}': { of: b1, amount: '${amount}' }
    fault: stale-signature
  - expect: { cash: 96.00 }
