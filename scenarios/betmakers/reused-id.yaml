title: An id that comes again with another amount moves nothing, on any route
provider: betmakers
tags: [repeats]
subject: reused-id-moves-nothing
steps:
  - { place: { amount: 10.00 }, name: b1 }
  - resend: { of: b1, call: reserve, amount: 15.00 }
  - resend: { of: b1, call: confirm, amount: 7.00 }
  - settle: { of: b1 }
  - resend: { of: b1, call: settleBet, amount: 50.00 }
  - adjust: { of: b1, amount: 2.00 }
  - resend: { of: b1, call: credit, amount: 3.00 }
  - resettle: { of: b1, amount: 18.00 }
  - resend: { of: b1, call: debit, amount: 4.00 }
  - { place: { amount: 5.00 }, name: b2 }
  - refund: { of: b2 }
  - resend: { of: b2, call: refundBet, amount: 6.00 }
  - expect: { cash: 110.00 }
