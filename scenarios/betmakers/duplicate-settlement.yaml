title: A settlement that is delivered again succeeds, and pays once
provider: betmakers
tags: [go-live, repeats]
subject: settlement-idempotent
steps:
  - place: { amount: 10.00 }
    name: winner
  - settle: { of: winner }
    fault: duplicate
  - place: { amount: 3.00 }
    name: loser
  - settle: { of: loser, result: lost }
    fault: duplicate
  - resend: { of: winner, call: settleBet }
  - expect: { cash: 107.00 }
