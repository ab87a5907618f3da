title: Tips, jackpots, prize drops and the other types are booked
provider: slotegrator
tags: [rounds]
subject: every-type-accepted
steps:
  - bet: { amount: 1.00, type: tip, final: true }
  - bet: { amount: 2.00 }
  - win: { amount: 10.00, type: jackpot }
  - win: { amount: 1.00, type: bonus }
  - win: { amount: 1.00, type: promo }
  - win: { amount: 1.00, type: prize_drop }
  - win: { amount: 1.00, type: tournament }
  - win: { amount: 1.00, type: loyalty_win }
  - win: { amount: 1.00, type: unaccounted_promo }
  - win: { amount: 1.00, type: pragmatic_prize_drop }
  - win: { amount: 1.00, type: pragmatic_tournament }
  - expect: { cash: 115.00 }
