id: cross/hold-races-slotegrator-bet
title: A sports hold and a Slotegrator bet race for the same funds, and one gets them
provider: betmakers
tags: [cross, races, holds]
subject: betmakers/stake-held
player: { cash: 20.00, exact: true }
steps:
  - repeat:
      times: 4
      steps:
        - parallel:
            - { reserve: { amount: 20.00 }, name: hold }
            - { slotegrator.bet: { amount: 20.00 }, name: spin }
        - reject: { of: hold }
        - slotegrator.refund: { of: spin }
  - { reserve: { amount: 15.00 }, name: last }
  - { slotegrator.bet: { amount: 5.01 }, expect: refused }
  - reject: { of: last }
  # A sportsbook that keeps a copy of the balance misses this bet.
  - { slotegrator.bet: { amount: 6.00 }, name: after }
  - { reserve: { amount: 15.00 }, expect: refused }
  - slotegrator.refund: { of: after }
  - expect: { cash: 20.00 }
