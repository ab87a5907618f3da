id: cross/granted-bonus-staked
title: A bonus that UCRM grants is staked on BetMakers bonus bets
provider: betmakers
tags: [cross, bonus]
subject: ucrm/grant-accepted
steps:
  - expect: { cash: 100.00, bonus: 0.00 }
  - { ucrm.grant: { amount: 10.00 }, name: welcome }
  - { place: { amount: 4.00, bonus: true }, name: voided }
  - cancel: { of: voided }
  - { place: { amount: 6.00, odds: 2.50, bonus: true }, name: winner }
  - { reserve: { amount: 4.01, bonus: true }, expect: refused }
  - settle: { of: winner }
  - ucrm.status: { of: welcome }
