title: UCRM and the wallet agree though bonus.completed never arrives
provider: ucrm
subject: wagering-required
steps:
  - inject:
      { direction: inbound, operation: bonus.completed, fault: { kind: drop-request, times: 1000 } }
  - { grant: { amount: 2.00, multiplier: 1 }, name: g }
  - casino.bet: { amount: 2.00 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: completed }
  - reconcile
  - { status: { of: g }, expect: { status: completed, agrees: true } }
