title: A bet of exactly the maximum leaves the bonus active
provider: ucrm
subject: [wagering-counted, webhook-sent]
steps:
  - { grant: { amount: 10.00, maxBet: 2.00 }, name: g }
  - casino.bet: { amount: 2.00 }
  - casino.win: { amount: 0 }
  - { status: { of: g, staked: 2.00 }, expect: { status: active } }
