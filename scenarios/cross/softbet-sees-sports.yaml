id: cross/softbet-sees-sports
title: SoftBet's replies and decisions take in what sports bets have done to the balance
provider: softbet
tags: [cross]
subject: betmakers/stake-held
player: { cash: 20.00, exact: true }
steps:
  - bet: { amount: 1.00 }
  - { betmakers.reserve: { amount: 5.00 }, name: first }
  - bet: { amount: 2.00 }
  - betmakers.reject: { of: first }
  - balance
  - { betmakers.reserve: { amount: 7.00 }, name: second }
  - win: { amount: 3.00 }
  - betmakers.reject: { of: second }
  - bet: { amount: 19.00 }
  - expect: { cash: 1.00 }
