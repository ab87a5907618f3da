title: A forged copy of a call that was applied is refused, not answered as a repeat
provider: betmakers
tags: [auth, repeats]
subject: credentials-verified
steps:
  - { place: { amount: 10.00 }, name: b1 }
  - settle: { of: b1 }
  - { resend: { of: b1, call: reserve }, fault: bad-signature }
  - { resend: { of: b1, call: settleBet }, fault: bad-signature }
