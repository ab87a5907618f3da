title: A restart in the middle of a burst loses no call that was acknowledged
provider: betmakers
tags: [races]
subject: general/restart-survived
steps:
  - restart:
      during:
        - repeat:
            times: 3
            atOnce: true
            steps:
              - { place: { amount: 1.00 }, name: b1 }
              - settle: { of: b1, amount: 1.07 }
