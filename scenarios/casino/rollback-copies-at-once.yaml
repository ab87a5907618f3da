title: Copies of a rollback that arrive together are applied once
provider: [softbet, slotegrator]
tags: [repeats, races]
subject: rollback-idempotent
steps:
  - repeat:
      times: 3
      steps:
        - bet: { amount: 5.00 }
          name: b1
        - rollback: { of: b1 }
          fault: { kind: duplicate, copies: 5, atOnce: true }
  - expect: { cash: 100.00 }
