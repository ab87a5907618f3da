title: A webhook that is sent again after an outage is signed afresh
provider: ucrm
subject: [webhook-sent, webhook-retried]
steps:
  - { grant: { amount: 10.00 }, name: g }
  - outage: { of: g, webhook: cancelled }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled, retried: true }
