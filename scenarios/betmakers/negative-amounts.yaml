title: A later call with a negative amount is refused, on every route
provider: betmakers
tags: [amounts, malformed]
subject: negative-amount-refused
steps:
  - { place: { amount: 5.00 }, name: won }
  - settle: { of: won }
  - send-negative: { of: won, call: credit, amount: 3.00 }
  - send-negative: { of: won, call: debit, amount: 10.00 }
  - { place: { amount: 5.00 }, name: running }
  - send-negative: { of: running, call: settleBet, amount: 10.00 }
  - { place: { amount: 5.00 }, name: void }
  - send-negative: { of: void, call: refundBet, amount: 5.00 }
  - { reserve: { amount: 5.00 }, name: held }
  - send-negative: { of: held, call: confirm, amount: 5.00 }
