title: UCRM and the wallet agree though bonus.credited never arrives
provider: ucrm
subject: bonus-follows-through
steps:
  - inject:
      { direction: inbound, operation: bonus.credited, fault: { kind: drop-request, times: 1000 } }
  - { grant: { amount: 10.00 }, name: g }
  - await: { of: g, webhook: credited }
  - reconcile
  - { status: { of: g }, expect: { status: active, agrees: true } }
