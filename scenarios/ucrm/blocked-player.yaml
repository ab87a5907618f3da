title: A blocked player gets no bonus
provider: ucrm
tags: [go-live]
subject: blocked-player-refused
steps:
  - hook: block
  - grant: { amount: 10.00 }
