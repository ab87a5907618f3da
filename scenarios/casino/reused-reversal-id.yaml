title: A ${call} whose id comes again for another bet moves no money
provider: [softbet, slotegrator]
tags: [repeats, reversals]
subject: reused-id-moves-nothing
table:
  refund: { call: refund }
  rollback: { call: rollback }
steps:
  - bet: { amount: 10.00 }
    name: b1
  - bet: { amount: 30.00 }
    name: b2
  - '${call}': { of: b1, id: t1 }
  - '${call}': { of: b2, id: t1 }
  - expect: { cash: 70.00 }
