title: A bonus.wagered whose reply is lost comes again under the same id
provider: ucrm
subject: [wagering-counted, webhook-sent]
steps:
  - inject: { direction: inbound, operation: bonus.wagered, fault: lose-reply }
  - { grant: { amount: 10.00 }, name: g }
  - casino.bet: { amount: 2.00 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: wagered, retried: true }
  - reconcile
  - { status: { of: g }, expect: { status: active, agrees: true } }
