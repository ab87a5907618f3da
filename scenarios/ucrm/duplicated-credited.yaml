title: A bonus.credited whose reply is lost comes again under the same id
provider: ucrm
subject: bonus-follows-through
steps:
  - inject: { direction: inbound, operation: bonus.credited, fault: lose-reply }
  - { grant: { amount: 10.00 }, name: g }
  - await: { of: g, webhook: credited, retried: true }
  - reconcile
  - { status: { of: g }, expect: { status: active, agrees: true } }
