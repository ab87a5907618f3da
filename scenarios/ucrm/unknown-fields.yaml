title: Fields that the contract does not list are ignored
provider: ucrm
subject: unknown-fields-accepted
steps:
  - { grant: { amount: 10.00, extra: { segment: vip } }, name: g }
  - cancel: { of: g, extra: { ticket: 42 } }
