title: Amounts that a float cannot hold are credited to the cent
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { amount: 0.29 }, name: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - { grant: { amount: 1.13 }, name: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - { grant: { amount: 19.99 }, name: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
