title: The note that a ${call} leaves of an unknown bet is not taken for the bet
provider: [softbet, slotegrator]
tags: [reversals, repeats]
subject: [unknown-reversal-moves-nothing, refund-idempotent, rollback-idempotent]
table:
  refund: { call: refund }
  rollback: { call: rollback }
steps:
  - bet: { amount: 10.00, onFailure: nothing }
    name: lost
    fault: drop-request
  - '${call}': { of: lost }
    fault: duplicate
  - '${call}': { of: lost }
  - expect: { cash: 100.00 }
