title: A bet is debited, and its win credited
provider: [softbet, slotegrator]
tags: [go-live, basics]
subject: win-credited
steps:
  - balance
  - bet: { amount: 1.00..9.99 }
  - win: { amount: 10.00..40.00 }
  - balance
  - bet: { amount: 2.50 }
  - win: { amount: 1.25 }
