title: A locked player cannot bet, however the bet says that its round ends
provider: [softbet, slotegrator]
tags: [players]
subject: locked-player-refused
steps:
  - hook: block
  - bet: { amount: 1.00 }
  - bet: { amount: 1.00, final: true }
  - bet: { amount: 1.00, omit: finished }
