title: An id that comes again with another amount moves no money
provider: [softbet, slotegrator]
tags: [repeats]
subject: reused-id-moves-nothing
steps:
  - bet: { amount: 10.00, id: t1, round: r }
  - bet: { amount: 30.00, id: t1, round: r }
  - win: { amount: 5.00, id: t2, round: r }
  - win: { amount: 50.00, id: t2, round: r }
  - expect: { cash: 95.00 }
