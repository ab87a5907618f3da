title: A restart in the middle of a burst loses no call that was acknowledged
provider: [softbet, slotegrator]
tags: [races]
subject: general/restart-survived
steps:
  - restart:
      during:
        - repeat:
            times: 3
            atOnce: true
            steps:
              - { bet: { amount: 1.00 }, name: b1 }
              - win: { amount: 1.07, of: b1 }
