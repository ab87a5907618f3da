title: A grant whose reply is lost gets 409 on its retry, and is left an orphan
provider: ucrm
tags: [go-live]
subject: [duplicate-grant-refused, grant-idempotent]
steps:
  - { grant: { amount: 10.00 }, name: g, fault: lose-reply }
  - advance: 1s
  - await: { of: g, webhook: credited }
  - { inspect: { of: g }, expect: { recorded: false, drift: orphaned } }
