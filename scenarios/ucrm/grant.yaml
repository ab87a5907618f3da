title: A bonus is credited, reported and found
provider: ucrm
tags: [go-live]
subject: grant-accepted
steps:
  - { grant: { amount: 5.00..25.00 }, name: g }
  - await: { of: g, webhook: credited }
  - { status: { of: g }, expect: { status: active } }
