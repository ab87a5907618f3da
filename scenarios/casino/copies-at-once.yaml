title: Copies of one call that arrive together are applied once
provider: [softbet, slotegrator]
tags: [repeats, races]
subject: bet-idempotent
steps:
  - repeat:
      times: 3
      steps:
        - bet: { amount: 2.00 }
          fault: &burst { kind: duplicate, copies: 9, atOnce: true }
        - win: { amount: 3.00 }
          fault: *burst
        - bet: { amount: 5.00 }
          name: b1
        - refund: { of: b1 }
          fault: *burst
  - expect: { cash: 103.00 }
