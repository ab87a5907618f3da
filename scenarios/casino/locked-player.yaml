title: A locked player cannot bet, and is still paid
provider: [softbet, slotegrator]
tags: [players]
subject: locked-player-refused
steps:
  - bet: { amount: 10.00 }
    name: won
  - bet: { amount: 5.00 }
    name: refunded
  - hook: block
  - bet: { amount: 1.00 }
  - win: { amount: 20.00, of: won }
  - refund: { of: refunded }
  - expect: { cash: 110.00 }
