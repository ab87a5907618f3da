title: Bets are reported as valid events
provider: ucrm
steps:
  - casino.bet: { amount: 1.50 }
  - casino.win: { amount: 2.00 }
  - events: { event: [bet_placed, bet_settled], wait: 1, optional: true }
