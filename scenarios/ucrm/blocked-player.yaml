title: A blocked player gets no bonus
provider: ucrm
tags: [go-live]
steps:
  - hook: block
  - grant: { amount: 10.00 }
