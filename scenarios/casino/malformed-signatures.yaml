title: A signature of the wrong length is refused, and the wallet carries on
provider: [softbet, slotegrator]
tags: [signatures, malformed]
subject: signature-verified
steps:
  - bet: { amount: 1.00 }
    fault: { kind: bad-signature, how: short }
  - bet: { amount: 1.00 }
    fault: { kind: bad-signature, how: long }
  - bet: { amount: 2.00 }
  - expect: { cash: 98.00 }
