title: A bonus.expired whose reply is lost comes again under the same id
provider: ucrm
subject: bonus-follows-through
steps:
  - inject: { direction: inbound, operation: bonus.expired, fault: lose-reply }
  - { grant: { amount: 10.00, expiresIn: 1s }, name: g }
  - await: { of: g, webhook: expired, retried: true }
  - reconcile
  - { status: { of: g }, expect: { status: expired, agrees: true } }
