title: A ${call} that states more than its ${parent} undoes no more than that
provider: [softbet, slotegrator]
tags: [reversals]
subject: [reversals-within-parent, single-reversal, reversal-applied, refusal-moves-nothing]
table:
  refund-of-bet: { call: refund, parent: bet }
  rollback-of-bet: { call: rollback, parent: bet }
  rollback-of-win: { call: rollback, parent: win }
steps:
  - bet: { amount: 2.00, round: r }
  - '${parent}': { amount: 1.00, round: r }
    name: parent
  - '${call}': { of: parent, amount: 50.00 }
