title: Sports bets are reported at their stakes and payouts
provider: ucrm
subject: [event-agrees, event-valid]
steps:
  - { betmakers.place: { amount: 1.57, odds: 3.00 }, name: won }
  - betmakers.settle: { of: won }
  - { betmakers.place: { amount: 2.83 }, name: lost }
  - betmakers.settle: { of: lost, result: lost }
  - events: { event: sport_bet_settled, wait: 2, optional: true }
