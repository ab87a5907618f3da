title: No action gets through with a wrong or missing signature
provider: [softbet, slotegrator]
tags: [signatures]
subject: signature-verified
steps:
  - bet: { amount: 5.00 }
    name: b1
  - win: { amount: 7.00, of: b1, final: false }
    fault: &wrong { kind: bad-signature, how: wrong }
  - win: { amount: 7.00, of: b1, final: false }
    fault: &missing { kind: bad-signature, how: missing }
  - win: { amount: 7.00, of: b1, final: false }
    fault: { kind: bad-signature, how: altered }
  - bet: { amount: 1.00 }
    fault: *wrong
  - bet: { amount: 1.00 }
    fault: *missing
  - refund: { of: b1 }
    fault: *wrong
  - rollback: { of: b1 }
    fault: *wrong
  - balance: {}
    fault: *wrong
  - expect: { cash: 95.00 }
