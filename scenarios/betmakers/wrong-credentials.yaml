title: No route moves money for wrong or missing credentials
provider: betmakers
tags: [go-live, auth]
steps:
  - reserve: { amount: 10.00 }
    fault: { kind: bad-signature, how: wrong }
  - reserve: { amount: 10.00 }
    name: b1
  - confirm: { of: b1, amount: 6.00 }
    fault: { kind: bad-signature, how: wrong }
  - confirm: { of: b1 }
  - refund: { of: b1 }
    fault: { kind: bad-signature, how: wrong }
  - adjust: { of: b1, amount: 5.00 }
    fault: { kind: bad-signature, how: wrong }
  - settle: { of: b1 }
    fault: { kind: bad-signature, how: wrong }
  - settle: { of: b1 }
    fault: { kind: bad-signature, how: missing }
  - settle: { of: b1 }
  - reverse: { of: b1 }
    fault: { kind: bad-signature, how: wrong }
  - expect: { cash: 110.00 }
