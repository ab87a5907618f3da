title: Entries that never arrived are echoed, and the others undone
provider: slotegrator
tags: [reversals, faults]
subject: idle-reversal-accepted
steps:
  - bet: { amount: 10.00, round: r }
    name: seen
  - bet: { amount: 3.00, round: r, onFailure: nothing }
    name: lost
    fault: drop-request
  - rollback: { of: [lost, seen] }
  - expect: { cash: 100.00 }
