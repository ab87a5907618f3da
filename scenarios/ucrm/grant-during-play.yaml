title: A grant that overlaps with bets loses no money
provider: ucrm
subject: grant-accepted
steps:
  - parallel:
      - grant: { amount: 10.00 }
      - repeat: { times: 5, atOnce: true, steps: [casino.bet: { amount: 1.00 }] }
