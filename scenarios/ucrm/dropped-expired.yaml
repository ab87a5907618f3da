title: UCRM and the wallet agree though bonus.expired never arrives
provider: ucrm
subject: bonus-follows-through
steps:
  - inject:
      { direction: inbound, operation: bonus.expired, fault: { kind: drop-request, times: 1000 } }
  - { grant: { amount: 10.00, expiresIn: 1s }, name: g }
  - await: { of: g, webhook: expired }
  - reconcile
  - { status: { of: g }, expect: { status: expired, agrees: true } }
