title: A locked player cannot bet, but open bets still end
provider: betmakers
tags: [go-live, players]
subject: locked-player-refused
steps:
  - place: { amount: 10.00 }
    name: b1
  - place: { amount: 5.00 }
    name: b2
  - hook: block
  - reserve: { amount: 1.00 }
    expect: refused
  - resend: { of: b1, call: reserve }
  - settle: { of: b1 }
  - cancel: { of: b2 }
  - expect: { cash: 110.00 }
