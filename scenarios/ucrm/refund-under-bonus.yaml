title: A refund under a bonus gives the stake back, and adds no wagering
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { amount: 10.00 }, name: g }
  - { casino.bet: { amount: 2.00 }, name: b }
  - casino.refund: { of: b }
  - status: { of: g }
