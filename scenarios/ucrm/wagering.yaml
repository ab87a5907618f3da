title: A bonus is wagered to completion, with zero-amount and repeated bets among the rest
provider: ucrm
tags: [go-live]
subject: wagering-counted
steps:
  - { grant: { amount: 2.00, multiplier: 3 }, name: g }
  - { casino.bet: { amount: 2.00 }, fault: duplicate }
  - casino.win: { amount: 1.00 }
  - casino.bet: { amount: 0 }
  - casino.win: { amount: 0 }
  - status: { of: g, staked: 2.00 }
  - { casino.bet: { amount: 3.99 }, name: second }
  - casino.win: { amount: 0 }
  - casino.resend: { of: second }
  - status: { of: g, staked: 5.99 }
  - casino.bet: { amount: 1.00 }
  - casino.win: { amount: 2.50 }
  - await: { of: g, webhook: completed }
  - { status: { of: g }, expect: { agrees: true } }
  - cancel: { of: g }
  - status: { of: g }
