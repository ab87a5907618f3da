title: Open rounds are settled after the session has expired
provider: [softbet, slotegrator]
tags: [players]
subject: settlement-accepted
steps:
  - bet: { amount: 10.00 }
    name: won
  - bet: { amount: 5.00 }
    name: refunded
  - hook: expire-sessions
  - win: { amount: 20.00, of: won }
  - refund: { of: refunded }
  - expect: { cash: 110.00 }
  # Either answer will do, if the money agrees with it.
  - bet: { amount: 1.00 }
