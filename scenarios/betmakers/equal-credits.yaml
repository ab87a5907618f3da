title: Two equal credits of one bet, under their own ids, are both paid
provider: betmakers
tags: [repeats]
subject: distinct-calls-applied
steps:
  - place: { amount: 10.00 }
    name: b1
  - partial-refund: { of: b1, amount: 2.00 }
  - partial-refund: { of: b1, amount: 2.00 }
  - settle: { of: b1, result: lost }
  - adjust: { of: b1, amount: 1.00 }
  - adjust: { of: b1, amount: 1.00 }
  - expect: { cash: 96.00 }
