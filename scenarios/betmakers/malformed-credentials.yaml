title: Credentials that are right only in part are refused, and the next call works
provider: betmakers
tags: [auth, malformed]
subject: credentials-verified
steps:
  - reserve: { amount: 1.00 }
    fault: { kind: bad-signature, how: altered }
  - reserve: { amount: 1.00 }
    fault: { kind: bad-signature, how: short }
  - reserve: { amount: 1.00 }
    fault: { kind: bad-signature, how: long }
  - reserve: { amount: 1.00 }
    name: b1
  - reject: { of: b1 }
  - expect: { cash: 100.00 }
