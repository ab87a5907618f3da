title: Each optional field may be absent
provider: slotegrator
tags: [rounds]
subject: optional-fields-not-needed
steps:
  - balance: { omit: session_id }
  - bet: { amount: 1.00, omit: finished }
  - win: { amount: 2.00, omit: finished }
  - bet: { amount: 4.00, omit: round_id }
  - win: { amount: 8.00, omit: [round_id, finished] }
  - bet: { amount: 3.00 }
    name: b1
  - refund: { of: b1, omit: [round_id, finished, type] }
  - bet: { amount: 6.00 }
    name: b2
  - rollback: { of: b2, omit: [round_id, provider_round_id] }
  - expect: { cash: 105.00 }
