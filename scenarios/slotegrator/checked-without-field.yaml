title: A ${call} without ${value} is verified, and applied once
provider: slotegrator
tags: [repeats]
subject: [checks-on-every-path, optional-fields-not-needed]
table:
  bet-without-round-id: { call: bet, amount: 3.00, param: omit, value: round_id }
  win-without-round-id: { call: win, amount: 7.00, param: omit, value: round_id }
  refund-without-round-id: { call: refund, amount: 4.00, param: omit, value: round_id }
  refund-without-finished: { call: refund, amount: 4.00, param: omit, value: finished }
  refund-without-type: { call: refund, amount: 4.00, param: omit, value: type }
  rollback-without-round-id: { call: rollback, amount: 4.00, param: omit, value: round_id }
  rollback-without-provider-round-id:
    { call: rollback, amount: 4.00, param: omit, value: provider_round_id }
steps:
  - use: ../casino/paths.yaml#any-call
    with: { call: '${call}', amount: '${amount}', param: '${param}', value: '${value}' }
