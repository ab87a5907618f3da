title: A multi of races and matches is placed and paid as one bet
provider: betmakers
tags: [go-live, bets]
subject: winnings-paid
steps:
  - place:
      amount: 5.00
      legs:
        - { odds: 1.50 }
        - { odds: 2.20, kind: sport, event: Zürich – Київ ⚽ }
        - { odds: 3.00, kind: sport }
    name: treble
  - settle: { of: treble }
  - expect: { cash: 144.50 }
