title: A bet that the game sends again is debited once
provider: softbet
tags: [repeats, faults]
subject: bet-idempotent
steps:
  - bet: { amount: 10.00, onFailure: resend }
    fault: lose-reply
  - drain
  - bet: { amount: 5.00, onFailure: resend }
    fault: drop-request
  - drain
  - expect: { cash: 85.00 }
