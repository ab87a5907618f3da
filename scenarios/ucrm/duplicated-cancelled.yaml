title: A bonus.cancelled whose reply is lost comes again under the same id
provider: ucrm
tags: [go-live]
subject: cancel-accepted
steps:
  - inject: { direction: inbound, operation: bonus.cancelled, fault: lose-reply }
  - { grant: { amount: 10.00 }, name: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled, retried: true }
  - reconcile
  - { status: { of: g }, expect: { status: cancelled, agrees: true } }
