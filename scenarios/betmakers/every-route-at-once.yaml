title: Calls on every route that overlap add up
provider: betmakers
tags: [races]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 4
      atOnce: true
      steps:
        - { place: { amount: 3.00 }, name: sold }
        - partial-refund: { of: sold, amount: 1.00 }
        - cash-out: { of: sold, amount: 5.00 }
        - resettle: { of: sold, amount: 1.50 }
        - { place: { amount: 2.00 }, name: void }
        - refund: { of: void }
  - expect: { cash: 98.00 }
