title: A bonus.cancelled that overtakes the earlier webhooks has the last word
provider: ucrm
subject: cancel-accepted
steps:
  - hold: { webhook: [credited] }
  - { grant: { amount: 10.00 }, name: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - await: { of: g, webhook: credited }
  - { release: {}, expect: { applied: 0 } }
  - { status: { of: g }, expect: { status: cancelled, agrees: true } }
