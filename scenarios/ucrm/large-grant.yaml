title: A bonus beyond 32 bits is credited whole
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { amount: 63727092.34 }, name: g }
