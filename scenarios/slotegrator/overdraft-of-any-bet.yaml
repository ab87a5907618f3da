title: A bet above the balance is refused with no round too, and as a tip
provider: slotegrator
tags: [players]
subject: overdraft-refused
player: { cash: 20.00 }
steps:
  - bet: { amount: 21.00 }
  - bet: { amount: 21.00, omit: round_id }
  - bet: { amount: 21.00, type: tip }
