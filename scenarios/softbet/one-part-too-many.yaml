title: Three partial refunds of a ${parent} undo no more than it moved
provider: softbet
tags: [reversals]
subject: [single-reversal, partial-refunds-applied, refusal-moves-nothing]
table:
  bet: { parent: bet }
  win: { parent: win }
steps:
  - bet: { amount: 2.00, round: r }
  - '${parent}': { amount: 10.00, round: r }
    name: parent
  - repeat:
      times: 3
      steps:
        - refund: { of: parent, amount: 4.00 }
