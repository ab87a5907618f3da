title: Calls from before a restart are still known for repeats
provider: betmakers
tags: [repeats]
subject: general/restart-survived
steps:
  - { place: { amount: 10.00, accept: 6.00 }, name: b1 }
  - { settle: { of: b1 }, name: settlement }
  - { adjust: { of: b1, amount: 3.00 }, name: credit }
  - { reverse: { of: b1 }, name: debit }
  - { place: { amount: 4.00 }, name: b2 }
  - { refund: { of: b2 }, name: refund }
  - restart
  - resend: { of: settlement }
  - resend: { of: credit }
  - resend: { of: debit }
  - resend: { of: refund }
  - resend: { of: b1, call: confirm }
  - resend: { of: b1, call: reserve }
  - expect: { cash: 97.00 }
