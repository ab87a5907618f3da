title: A deposit in ${currency} is reported at its amount
provider: ucrm
subject: [event-agrees, event-valid]
table:
  jpy: { currency: JPY, amount: 4700 }
  btc: { currency: BTC, amount: 0.04000123 }
player: { currency: '${currency}', cash: 1 }
steps:
  - deposit: { amount: '${amount}', needsHook: true }
