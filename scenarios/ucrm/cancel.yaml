title: A cancelled bonus is reported, and a second cancellation changes nothing
provider: ucrm
tags: [go-live]
subject: cancel-accepted
steps:
  - { grant: { amount: 10.00 }, name: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - { status: { of: g }, expect: { agrees: true } }
  - cancel: { of: g }
  - status: { of: g }
