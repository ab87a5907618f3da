title: A bonus.completed whose reply is lost comes again under the same id
provider: ucrm
subject: wagering-required
steps:
  - inject: { direction: inbound, operation: bonus.completed, fault: lose-reply }
  - { grant: { amount: 2.00, multiplier: 1 }, name: g }
  - casino.bet: { amount: 2.00 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: completed, retried: true }
  - reconcile
  - { status: { of: g }, expect: { status: completed, agrees: true } }
