title: A query for an unknown bonus gets 404
provider: ucrm
tags: [go-live]
subject: unknown-bonus-not-found
steps:
  - { grant: { amount: 10.00 }, name: g }
  - status: { of: g, unknown: true }
