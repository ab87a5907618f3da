title: The plainest round can be played
provider: [softbet, slotegrator]
tags: [go-live, basics]
steps:
  - balance
  - bet: { amount: 1.25 }
  - win: { amount: 1.25 }
