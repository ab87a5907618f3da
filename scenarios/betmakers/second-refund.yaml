title: A second refund of one bet, under a new id, pays nothing
provider: betmakers
tags: [reversals]
subject: [single-reversal, refusal-moves-nothing]
steps:
  - place: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
  - refund: { of: b1, force: true }
  - expect: { cash: 100.00 }
