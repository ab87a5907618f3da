title: A cancellation whose ${field} is another bonus's changes nothing
provider: ucrm
subject: cancel-ids-matched
table:
  grant-id: { field: grant_id }
  bonus-id: { field: platform_bonus_id }
steps:
  - { grant: { amount: 10.00 }, name: first }
  - cancel: { of: first }
  - await: { of: first, webhook: cancelled }
  - { grant: { amount: 15.00 }, name: second }
  - cancel: { of: second, mismatch: '${field}' }
  - status: { of: second }
