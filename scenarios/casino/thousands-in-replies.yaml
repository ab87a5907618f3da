title: A balance in the thousands is reported exactly by every action, and by repeats
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
steps:
  - bet: { amount: 1.00 }
  - win: { amount: 4901.50 }
    name: w1
    fault: duplicate
  - bet: { amount: 0.50 }
    name: b1
    fault: duplicate
  - refund: { of: b1 }
    fault: duplicate
  - bet: { amount: 2.00 }
    name: b2
  - rollback: { of: b2 }
  - balance
  - expect: { cash: 5000.50 }
  - rollback: { of: w1 }
