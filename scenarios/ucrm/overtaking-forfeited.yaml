title: A bonus.forfeited that overtakes the earlier webhooks has the last word
provider: ucrm
subject: max-bet-enforced
steps:
  - hold: { webhook: [credited, wagered] }
  - { grant: { amount: 10.00, maxBet: 2.24 }, name: g }
  - casino.bet: { amount: 1.00 }
  - casino.win: { amount: 0 }
  - casino.bet: { amount: 2.25 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: forfeited }
  - await: { of: g, webhook: credited }
  - await: { of: g, webhook: wagered }
  - { release: {}, expect: { applied: 0 } }
  - { status: { of: g }, expect: { status: forfeited, agrees: true } }
