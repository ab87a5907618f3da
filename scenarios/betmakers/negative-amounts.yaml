title: A settlement, credit or debit of a negative amount is refused
provider: betmakers
tags: [amounts]
steps:
  - place: { amount: 5.00 }
    name: won
  - settle: { of: won }
  - send-negative: { of: won, call: credit, amount: 3.00 }
  - send-negative: { of: won, call: debit, amount: 10.00 }
  - place: { amount: 5.00 }
    name: running
  - send-negative: { of: running, call: settleBet, amount: 10.00 }
