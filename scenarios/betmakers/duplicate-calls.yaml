title: Every other call that is delivered again moves money once
provider: betmakers
tags: [go-live, repeats]
steps:
  - place: { amount: 10.00, accept: 6.00 }
    name: b1
    fault: duplicate
  - partial-refund: { of: b1, amount: 1.00 }
    fault: duplicate
  - settle: { of: b1 }
  - reverse: { of: b1 }
    fault: duplicate
  - settle: { of: b1, result: lost }
  - place: { amount: 4.00 }
    name: b2
  - refund: { of: b2 }
    fault: duplicate
  - expect: { cash: 95.00 }
