title: Of two bonuses, both are remembered, and cancelling the first ends that one
provider: ucrm
subject: cancel-accepted
steps:
  - { grant: { amount: 10.00 }, name: first }
  - { grant: { amount: 15.00 }, name: second }
  - status: { of: first }
  - cancel: { of: first }
  - await: { of: first, webhook: cancelled }
  - status: { of: first }
  - status: { of: second }
