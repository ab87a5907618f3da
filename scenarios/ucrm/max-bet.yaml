title: A bet above the maximum is refused, or forfeits the bonus
provider: ucrm
tags: [go-live]
subject: [max-bet-enforced, status-answered]
steps:
  - { grant: { amount: 10.00, maxBet: 2.24 }, name: g }
  - casino.bet: { amount: 2.25 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: forfeited, ifEarned: true }
  - { status: { of: g }, expect: { agrees: true } }
