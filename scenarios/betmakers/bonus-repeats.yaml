title: Every call of a bonus bet that is delivered again moves money once
provider: betmakers
tags: [bonus, repeats]
subject: repeat-moves-nothing
player: { bonus: 50.00 }
table:
  in-turn: { copies: 1, atOnce: false }
  at-once: { copies: 2, atOnce: true }
steps:
  - use: every-call.yaml#repeated
    with: { bonus: true, copies: '${copies}', atOnce: '${atOnce}' }
