title: A bonus beyond 32 bits is credited whole
provider: ucrm
steps:
  - { grant: { amount: 63727092.34 }, name: g }
