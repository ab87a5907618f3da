title: Fields that the contract does not list are signed, and tolerated
provider: [softbet, slotegrator]
tags: [signatures]
subject: unknown-fields-accepted
steps:
  - balance: { extra: { client_version: '2.1' } }
  # Capitals and underscores sort differently in byte order than in a dictionary's.
  - bet: { amount: 2.00, extra: { Zone: eu, a_b: '1', aB: '2' } }
    name: b1
  - win: { amount: 3.00, extra: { jackpot_share: '0.10', note: '' } }
  - bet: { amount: 4.00 }
    name: b2
  - refund: { of: b2, extra: { reason: timeout } }
  - rollback: { of: b1, extra: { reason: cancelled } }
  - expect: { cash: 103.00 }
