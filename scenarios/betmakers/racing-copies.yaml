title: Copies of a call that arrive together move money once
provider: betmakers
tags: [go-live, races]
steps:
  - repeat:
      times: 2
      steps:
        - place: { amount: 10.00, accept: 6.00 }
          name: b1
          fault: { kind: duplicate, copies: 5, atOnce: true }
        - settle: { of: b1 }
          fault: { kind: duplicate, copies: 5, atOnce: true }
        - place: { amount: 4.00 }
          name: b2
        - refund: { of: b2 }
          fault: { kind: duplicate, copies: 5, atOnce: true }
        - reverse: { of: b1 }
          fault: { kind: duplicate, copies: 5, atOnce: true }
        - adjust: { of: b1, amount: 3.00 }
          fault: { kind: duplicate, copies: 5, atOnce: true }
