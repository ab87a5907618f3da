title: Every type of credit and debit follows the bonus flag
provider: betmakers
tags: [bonus]
subject: bonus-flag-followed
player: { cash: 100.00, bonus: 20.00 }
steps:
  - place: { amount: 10.00, bonus: true }
    name: b1
  - partial-refund: { of: b1, amount: 2.00 }
  - adjust: { of: b1, amount: 1.00 }
  - cash-out: { of: b1, amount: 6.00 }
  - expect: { cash: 100.00, bonus: 19.00 }
  - resettle: { of: b1, result: lost, type: betwincancelled }
  - place: { amount: 3.00, bonus: true }
    name: b2
  - cash-out: { of: b2 }
  - resettle: { of: b2, result: lost, type: deductbetwin }
  - expect: { cash: 100.00, bonus: 10.00 }
