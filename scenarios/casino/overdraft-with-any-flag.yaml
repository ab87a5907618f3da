title: A bet above the balance is refused, however it says that its round ends
provider: [softbet, slotegrator]
tags: [players]
subject: overdraft-refused
player: { cash: 20.00 }
steps:
  - bet: { amount: 21.00 }
  - bet: { amount: 21.00, final: true }
  - bet: { amount: 21.00, omit: finished }
