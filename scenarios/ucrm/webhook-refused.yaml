title: A webhook that meets a 503 or a 429 is sent again
provider: ucrm
subject: [webhook-sent, webhook-retried]
steps:
  - { grant: { amount: 10.00 }, name: g }
  - inject: { direction: inbound, operation: bonus.cancelled, fault: { kind: error, status: 503 } }
  - inject: { direction: inbound, operation: bonus.cancelled, fault: { kind: error, status: 429 } }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled, retried: true }
  - reconcile
  - { status: { of: g }, expect: { agrees: true } }
