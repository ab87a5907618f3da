title: Tips and jackpots are reversed as any other call
provider: slotegrator
tags: [reversals]
subject: every-type-accepted
steps:
  - { bet: { amount: 1.00, type: tip }, name: tip }
  - refund: { of: tip }
  - { bet: { amount: 2.00 }, name: b1 }
  - { win: { amount: 10.00, type: jackpot, final: false }, name: jackpot }
  - { win: { amount: 3.00, type: bonus }, name: bonus }
  - rollback: { of: [jackpot, bonus] }
  - expect: { cash: 98.00 }
