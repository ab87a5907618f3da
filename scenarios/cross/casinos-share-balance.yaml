id: cross/casinos-share-balance
title: Each slots provider's replies take in what the other has done to the balance
provider: softbet
tags: [cross]
subject: [softbet/bet-debited, slotegrator/bet-debited]
steps:
  - bet: { amount: 1.00 }
  - slotegrator.bet: { amount: 5.00 }
  - win: { amount: 3.00 }
  - slotegrator.win: { amount: 12.00 }
  - balance
  - expect: { cash: 109.00 }
