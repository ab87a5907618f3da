title: A bonus.forfeited whose reply is lost comes again under the same id
provider: ucrm
subject: max-bet-enforced
steps:
  - inject: { direction: inbound, operation: bonus.forfeited, fault: lose-reply }
  - { grant: { amount: 10.00, maxBet: 2.24 }, name: g }
  - casino.bet: { amount: 2.25 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: forfeited, retried: true }
  - reconcile
  - { status: { of: g }, expect: { status: forfeited, agrees: true } }
