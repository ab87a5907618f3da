title: Open bets survive a restart
provider: [softbet, slotegrator]
tags: [reversals]
subject: general/restart-survived
steps:
  - { bet: { amount: 10.00, round: refunded }, name: b1 }
  - bet: { amount: 4.00, round: won }
  - restart
  - refund: { of: b1 }
  - win: { amount: 9.00, round: won }
  - expect: { cash: 105.00 }
