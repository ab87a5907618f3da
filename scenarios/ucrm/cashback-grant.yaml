title: An automatic cashback is credited
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { type: cashback, amount: 7.50, percent: 10, multiplier: 1, by: auto }, name: g }
  - status: { of: g }
