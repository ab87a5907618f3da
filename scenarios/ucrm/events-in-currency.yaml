title: Play in ${currency} is reported at that currency's scale
provider: ucrm
subject: [event-agrees, event-valid]
table:
  jpy: { currency: JPY, cash: 5000, bet: 170, win: 610 }
  btc: { currency: BTC, cash: 1, bet: 0.02345678, win: 0.08765432 }
player: { currency: '${currency}', cash: '${cash}' }
steps:
  - casino.bet: { amount: '${bet}' }
  - casino.win: { amount: '${win}' }
  - await-events
