title: A list of twelve verifies, and is undone in full
provider: slotegrator
tags: [reversals, signatures]
subject: long-list-accepted
steps:
  - { bet: { amount: 1.00, round: r }, name: b1 }
  - { win: { amount: 1.10, round: r, final: false }, name: w1 }
  - { bet: { amount: 2.00, round: r }, name: b2 }
  - { win: { amount: 2.20, round: r, final: false }, name: w2 }
  - { bet: { amount: 3.00, round: r }, name: b3 }
  - { win: { amount: 3.30, round: r, final: false }, name: w3 }
  - { bet: { amount: 4.00, round: r }, name: b4 }
  - { win: { amount: 4.40, round: r, final: false }, name: w4 }
  - { bet: { amount: 5.00, round: r }, name: b5 }
  - { win: { amount: 5.50, round: r, final: false }, name: w5 }
  - { bet: { amount: 6.00, round: r }, name: b6 }
  - { win: { amount: 6.60, round: r, final: true }, name: w6 }
  # Entry 10 sorts before entry 2 as text, but is signed after entry 9.
  - rollback: { of: [b1, w1, b2, w2, b3, w3, b4, w4, b5, w5, b6, w6] }
  - expect: { cash: 100.00 }
