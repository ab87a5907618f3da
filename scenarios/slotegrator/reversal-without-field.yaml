title: A ${call} without ${value} undoes only what stands, in its own currency
provider: slotegrator
tags: [reversals]
subject: currency-matched
table:
  refund-without-round-id: { call: refund, param: omit, value: round_id }
  refund-without-finished: { call: refund, param: omit, value: finished }
  refund-without-type: { call: refund, param: omit, value: type }
  rollback-without-round-id: { call: rollback, param: omit, value: round_id }
  rollback-without-provider-round-id: { call: rollback, param: omit, value: provider_round_id }
steps:
  - use: ../casino/paths.yaml#reversal
    with: { call: '${call}', param: '${param}', value: '${value}' }
