title: Cancellations at the same moment end the bonus once
provider: ucrm
subject: cancel-accepted
steps:
  - { grant: { amount: 10.00 }, name: g }
  - { cancel: { of: g }, fault: { kind: duplicate, copies: 4, atOnce: true } }
  - await: { of: g, webhook: cancelled }
  - status: { of: g }
