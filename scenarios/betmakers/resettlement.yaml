title: A corrected result replaces the first, under both debit types
provider: betmakers
tags: [go-live, reversals]
subject: resettlement-applied
steps:
  - place: { amount: 10.00, odds: 3.00 }
    name: b1
  - settle: { of: b1 }
    name: first
  - resettle: { of: b1, amount: 15.00, type: betwincancelled }
  - resend: { of: first }
  - resettle: { of: b1, amount: 15.00, type: deductbetwin }
  - resettle: { of: b1, result: lost }
  - expect: { cash: 90.00 }
