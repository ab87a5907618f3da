title: A bonus in JPY is credited at no decimals
provider: ucrm
subject: grant-accepted
player: { currency: JPY, cash: 1000 }
steps:
  - grant: { amount: 1500 }
