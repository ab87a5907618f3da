title: UCRM and the wallet agree though bonus.wagered never arrives
provider: ucrm
subject: [wagering-counted, webhook-sent]
steps:
  - inject:
      { direction: inbound, operation: bonus.wagered, fault: { kind: drop-request, times: 1000 } }
  - { grant: { amount: 10.00 }, name: g }
  - casino.bet: { amount: 2.00 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: wagered }
  - reconcile
  - { status: { of: g }, expect: { status: active, agrees: true } }
