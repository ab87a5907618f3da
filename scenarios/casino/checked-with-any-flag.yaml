title: A call is verified and applied once, however it says that its round ends
provider: [softbet, slotegrator]
tags: [repeats, rounds]
subject: [checks-on-every-path, optional-fields-not-needed, bet-idempotent, win-idempotent]
table:
  final-bet: { call: bet, amount: 3.00, param: final, value: true }
  open-win: { call: win, amount: 7.00, param: final, value: false }
  bet-without-finished: { call: bet, amount: 3.00, param: omit, value: finished }
  win-without-finished: { call: win, amount: 7.00, param: omit, value: finished }
steps:
  - use: paths.yaml#any-call
    with: { call: '${call}', amount: '${amount}', param: '${param}', value: '${value}' }
