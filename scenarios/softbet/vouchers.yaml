title: A voucher's winnings arrive as a win with no bet
provider: softbet
tags: [campaigns]
subject: win-without-bet-accepted
steps:
  - grant-vouchers: { count: 2, amount: 5.00 }
    name: vouchers
  - use-voucher: { win: 7.00 }
  - use-voucher: { win: 3.00 }
    fault: duplicate
  - campaign: { of: vouchers, reconcile: true }
    expect: { status: consumed, won: 10.00 }
  - expect: { cash: 110.00 }
