title: A repeat of any type is applied once
provider: slotegrator
tags: [repeats]
subject: every-type-accepted
steps:
  - { bet: { amount: 1.00 }, fault: duplicate }
  - { win: { amount: 1.00 }, fault: duplicate }
  - { bet: { amount: 1.00, type: tip, final: true }, fault: duplicate }
  - { win: { amount: 1.00, type: jackpot }, fault: duplicate }
  - { win: { amount: 1.00, type: bonus }, fault: duplicate }
  - { win: { amount: 1.00, type: promo }, fault: duplicate }
  - { win: { amount: 1.00, type: prize_drop }, fault: duplicate }
  - { win: { amount: 1.00, type: tournament }, fault: duplicate }
  - { win: { amount: 1.00, type: loyalty_win }, fault: duplicate }
  - { win: { amount: 1.00, type: unaccounted_promo }, fault: duplicate }
  - { win: { amount: 1.00, type: pragmatic_prize_drop }, fault: duplicate }
  - { win: { amount: 1.00, type: pragmatic_tournament }, fault: duplicate }
  - expect: { cash: 108.00 }
