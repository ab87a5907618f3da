title: A win that gets through on its 33rd try, hours later, is paid
provider: slotegrator
tags: [faults]
subject: win-credited
steps:
  - bet: { amount: 4.00 }
  - win: { amount: 9.00 }
    fault: { kind: drop-request, times: 32 }
  - bet: { amount: 1.00, final: true }
  - drain
  - expect: { cash: 104.00 }
