title: A ${parent} is undone once by a ${first} and a ${second}
provider: softbet
tags: [reversals]
subject: [single-reversal, refusal-moves-nothing]
table:
  bet-rollback-refund: { parent: bet, first: rollback, second: refund }
  bet-rollback-rollback: { parent: bet, first: rollback, second: rollback }
  win-refund-refund: { parent: win, first: refund, second: refund }
  win-rollback-rollback: { parent: win, first: rollback, second: rollback }
steps:
  - bet: { amount: 2.00, round: r }
  - '${parent}': { amount: 5.00, round: r }
    name: parent
  - '${first}': { of: parent }
  - '${second}': { of: parent }
