title: Of two bonuses, both are remembered, and cancelling the second ends that one
provider: ucrm
subject: cancel-accepted
steps:
  - { grant: { amount: 10.00 }, name: first }
  - { grant: { amount: 15.00 }, name: second }
  - status: { of: first }
  - cancel: { of: second }
  - await: { of: second, webhook: cancelled }
  - status: { of: first }
  - status: { of: second }
