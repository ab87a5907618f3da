title: A reserve of the whole balance is known for a repeat
provider: betmakers
tags: [repeats]
subject: repeat-moves-nothing
player: { cash: 20.00, exact: true }
steps:
  - reserve: { amount: 20.00 }
    name: b1
    fault: duplicate
  - reject: { of: b1 }
  - expect: { cash: 20.00 }
