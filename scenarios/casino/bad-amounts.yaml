title: Negative and non-numeric amounts are refused
provider: [softbet, slotegrator]
tags: [amounts, malformed]
subject: bad-amount-refused
steps:
  - bet: { rawAmount: -10.00 }
  - bet: { rawAmount: abc }
  - bet: { rawAmount: NaN }
  - bet: { amount: 1.00, round: r }
  - win: { rawAmount: -10.00, round: r, final: false }
  - win: { rawAmount: abc, round: r, final: false }
  - win: { rawAmount: Infinity, round: r, final: false }
  - win: { amount: 2.00, round: r }
  - expect: { cash: 101.00 }
