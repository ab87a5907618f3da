title: A bet that was settled as lost turns out to have won
provider: betmakers
tags: [reversals]
subject: loss-corrected
steps:
  - place: { amount: 10.00 }
    name: b1
  - settle: { of: b1, result: lost }
  - resettle: { of: b1 }
  - expect: { cash: 110.00 }
