title: A repeated grant gets 409, also after its bonus has ended
provider: ucrm
tags: [go-live]
subject: [duplicate-grant-refused, grant-idempotent]
steps:
  - { grant: { amount: 10.00 }, name: g }
  - resend: { of: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - resend: { of: g }
