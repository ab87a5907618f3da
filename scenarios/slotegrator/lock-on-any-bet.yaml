title: A locked player cannot bet with no round either, nor tip
provider: slotegrator
tags: [players]
subject: locked-player-refused
steps:
  - hook: block
  - bet: { amount: 1.00 }
  - bet: { amount: 1.00, omit: round_id }
  - bet: { amount: 1.00, type: tip }
