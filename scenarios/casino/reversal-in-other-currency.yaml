title: A ${call} in another currency than its ${parent} is not booked to this balance
provider: [softbet, slotegrator]
tags: [players, reversals]
subject: currency-matched
table:
  refund-of-bet: { call: refund, parent: bet }
  rollback-of-bet: { call: rollback, parent: bet }
  rollback-of-win: { call: rollback, parent: win }
steps:
  - bet: { amount: 2.00, round: r }
  - '${parent}': { amount: 10.00, round: r }
    name: parent
  - '${call}': { of: parent, rawAmount: 10, currency: JPY }
  - '${call}': { of: parent, currency: USD }
