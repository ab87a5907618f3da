title: A refund that is delivered again pays once
provider: softbet
tags: [go-live, repeats]
subject: refund-idempotent
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1 }
    name: r1
    fault: duplicate
  - bet: { amount: 3.00 }
  - win: { amount: 1.00 }
  - resend: { of: r1 }
  - expect: { cash: 98.00 }
