title: Neither balance covers a stake that is meant for the other
provider: betmakers
tags: [bonus]
subject: overdraft-refused
player: { cash: 10.00, bonus: 8.00 }
steps:
  - reserve: { amount: 8.01, bonus: true }
    expect: refused
  - reserve: { amount: 10.01 }
    expect: refused
  - expect: { cash: 10.00, bonus: 8.00 }
