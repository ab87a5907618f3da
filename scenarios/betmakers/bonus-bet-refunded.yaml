title: A bonus bet's stake goes back to the bonus balance
provider: betmakers
tags: [go-live, bonus]
subject: bonus-flag-followed
player: { cash: 100.00, bonus: 20.00 }
steps:
  - reserve: { amount: 5.00, bonus: true }
    name: held
  - place: { amount: 10.00, bonus: true }
    name: confirmed
  - reject: { of: held }
  - cancel: { of: confirmed }
  - expect: { cash: 100.00, bonus: 20.00 }
