title: A bonus.expired that overtakes the earlier webhooks has the last word
provider: ucrm
subject: bonus-follows-through
steps:
  - hold: { webhook: [credited] }
  - { grant: { amount: 10.00, expiresIn: 1s }, name: g }
  - await: { of: g, webhook: expired }
  - await: { of: g, webhook: credited }
  - { release: {}, expect: { applied: 0 } }
  - { status: { of: g }, expect: { status: expired, agrees: true } }
