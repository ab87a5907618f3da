title: A bonus.completed that overtakes the earlier webhooks has the last word
provider: ucrm
subject: wagering-required
steps:
  - hold: { webhook: [credited, wagered] }
  - { grant: { amount: 2.00, multiplier: 1 }, name: g }
  - casino.bet: { amount: 2.00 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: completed }
  - await: { of: g, webhook: credited }
  - await: { of: g, webhook: wagered }
  - { release: {}, expect: { applied: 0 } }
  - { status: { of: g }, expect: { status: completed, agrees: true } }
