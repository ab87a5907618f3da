title: Copies that arrive after a bet has ended change nothing
provider: betmakers
tags: [repeats]
subject: repeat-moves-nothing
steps:
  - { place: { amount: 10.00, accept: 6.00 }, name: settled }
  - settle: { of: settled }
  - resend: { of: settled, call: confirm }
  - resend: { of: settled, call: reserve }
  - { place: { amount: 4.00 }, name: refunded }
  - refund: { of: refunded }
  - resend: { of: refunded, call: reserve }
  - resend: { of: refunded, call: confirm }
  - { place: { amount: 2.00 }, name: corrected }
  - cash-out: { of: corrected, amount: 3.00 }
  - resettle: { of: corrected, amount: 5.00 }
  - resend: { of: corrected, call: credit }
  - resend: { of: corrected, call: debit }
  - resend: { of: refunded, call: refundBet }
  - expect: { cash: 109.00 }
