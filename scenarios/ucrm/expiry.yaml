title: A bonus expires on the wallet's clock, and then cannot be cancelled
provider: ucrm
tags: [go-live]
subject: bonus-follows-through
steps:
  - { grant: { amount: 10.00, expiresIn: 1s }, name: g }
  - await: { of: g, webhook: expired }
  - { status: { of: g }, expect: { agrees: true } }
  - cancel: { of: g }
  - status: { of: g }
