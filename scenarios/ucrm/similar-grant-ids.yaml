title: Grant ids of digits only, which differ in the last few, give a bonus each
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { amount: 10.00, id: g1, idForm: digits }, name: first }
  - cancel: { of: first }
  - await: { of: first, webhook: cancelled }
  - { grant: { amount: 15.00, id: g2, idForm: digits }, name: second }
  - await: { of: second, webhook: credited }
  - status: { of: second }
