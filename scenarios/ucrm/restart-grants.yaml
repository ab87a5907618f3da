title: A bonus survives a restart, and can still be cancelled
provider: ucrm
subject: general/restart-survived
steps:
  - { grant: { amount: 10.00 }, name: g }
  - await: { of: g, webhook: credited }
  - restart
  - { status: { of: g }, expect: { agrees: true } }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
