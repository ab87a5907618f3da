title: Copies of one grant at the same moment give one bonus
provider: ucrm
tags: [go-live]
subject: [duplicate-grant-refused, grant-idempotent]
steps:
  - repeat:
      times: 3
      steps:
        - { grant: { amount: 10.00 }, name: g, fault: { kind: duplicate, copies: 7, atOnce: true } }
        - await: { of: g, webhook: credited }
        - cancel: { of: g }
        - await: { of: g, webhook: cancelled }
