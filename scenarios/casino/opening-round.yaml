title: The plainest round can be played
provider: [softbet, slotegrator]
tags: [go-live, basics]
subject: win-credited
steps:
  - balance
  - bet: { amount: 1.25 }
  - win: { amount: 1.25 }
