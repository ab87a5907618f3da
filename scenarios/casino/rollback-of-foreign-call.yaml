title: A rollback that names another player's ${parent} moves neither balance
provider: [softbet, slotegrator]
tags: [reversals, players]
subject: unknown-reversal-moves-nothing
table:
  bet: { parent: bet }
  win: { parent: win }
players:
  other: {}
steps:
  - bet: { amount: 2.00, round: r }
    as: other
  - '${parent}': { amount: 10.00, round: r }
    name: theirs
    as: other
  - rollback: { of: theirs }
  - expect: { cash: 100.00 }
