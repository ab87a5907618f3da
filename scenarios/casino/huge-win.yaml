title: A win beyond 32 bits of cents is paid in full, and can be staked
provider: [softbet, slotegrator]
tags: [amounts]
subject: win-credited
steps:
  - bet: { amount: 1.00 }
  - win: { amount: 63727092.34 }
  - expect: { cash: 63727191.34 }
  - bet: { amount: 63727092.34 }
  - expect: { cash: 99.00 }
