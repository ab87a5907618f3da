id: cross/sports-sees-casino
title: A sports reserve is held to the balance that slots have left
provider: betmakers
tags: [cross, holds]
player: { cash: 10.00, exact: true }
steps:
  - { reserve: { amount: 1.00 }, name: first }
  - reject: { of: first }
  - casino.bet: { amount: 6.00 }
  - reserve: { amount: 5.00 }
