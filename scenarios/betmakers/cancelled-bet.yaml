title: A confirmed bet is refunded at the amount that was accepted
provider: betmakers
tags: [go-live, reversals]
subject: stake-refunded
steps:
  - place: { amount: 10.00 }
    name: whole
  - place: { amount: 10.00, accept: 6.00 }
    name: part
  - cancel: { of: whole }
  - refund: { of: part }
  - expect: { cash: 100.00 }
