title: A forged copy of a call that was applied is refused, not answered as a repeat
provider: [softbet, slotegrator]
tags: [signatures, repeats]
subject: signature-verified
steps:
  - bet: { amount: 5.00 }
    name: b1
  - resend: { of: b1 }
    fault: bad-signature
  - win: { amount: 7.00 }
    name: w1
  - resend: { of: w1 }
    fault: bad-signature
  - rollback: { of: w1 }
    name: r1
  - resend: { of: r1 }
    fault: bad-signature
  - expect: { cash: 95.00 }
