title: A webhook that has not been delivered survives a restart
provider: ucrm
subject: general/restart-survived
steps:
  - { grant: { amount: 10.00 }, name: g }
  - await: { of: g, webhook: credited }
  - inject: { direction: inbound, operation: bonus.cancelled, fault: { kind: error, times: 1000 } }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - restart
  - await-redelivery: { of: g, webhook: cancelled }
