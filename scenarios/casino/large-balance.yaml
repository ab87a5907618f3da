title: A balance of over a million is reported exactly
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
steps:
  - bet: { amount: 1.00 }
  - win: { amount: 1234468.89 }
    name: jackpot
  - balance
  - expect: { cash: 1234567.89 }
  - rollback: { of: jackpot }
