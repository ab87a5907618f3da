title: An id that comes again with another amount moves nothing
provider: betmakers
tags: [repeats]
steps:
  - place: { amount: 10.00 }
    name: b1
  - resend: { of: b1, call: reserve, amount: 15.00 }
  - settle: { of: b1 }
  - resend: { of: b1, call: settleBet, amount: 50.00 }
  - expect: { cash: 110.00 }
