title: UCRM and the wallet agree though bonus.forfeited never arrives
provider: ucrm
subject: max-bet-enforced
steps:
  - inject:
      { direction: inbound, operation: bonus.forfeited, fault: { kind: drop-request, times: 1000 } }
  - { grant: { amount: 10.00, maxBet: 2.24 }, name: g }
  - casino.bet: { amount: 2.25 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: forfeited }
  - reconcile
  - { status: { of: g }, expect: { status: forfeited, agrees: true } }
