title: A bet one cent above the balance is refused, and one of all of it is not
provider: [softbet, slotegrator]
tags: [players]
subject: overdraft-refused
player: { cash: 20.00 }
steps:
  - bet: { amount: balance + 0.01 }
  - bet: { amount: balance }
  - bet: { amount: 0.01 }
  - expect: { cash: 0 }
