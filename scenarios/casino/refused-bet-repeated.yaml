title: The repeat of a refused bet is not answered as a success
provider: [softbet, slotegrator]
tags: [repeats]
subject: overdraft-refused
player: { cash: 20.00 }
steps:
  - bet: { amount: 21.00 }
    fault: duplicate
  - expect: { cash: 20.00 }
