title: A bonus that expires in ${life} is active, whatever the wallet's time zone
provider: ucrm
subject: not-expired-early
table:
  minutes: { life: 20m }
  hours: { life: 4h }
steps:
  - { grant: { amount: 10.00, expiresIn: '${life}' }, name: g }
  - await: { of: g, webhook: expired, due: false }
  - status: { of: g }
