title: A bonus in BTC is credited at eight decimals
provider: ucrm
subject: grant-accepted
player: { currency: BTC, cash: 1 }
steps:
  - grant: { amount: 0.00012345 }
