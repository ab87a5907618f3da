title: The money of an expired bonus cannot be staked
provider: ucrm
subject: expired-bonus-not-spendable
player: { cash: 5.00, exact: true }
steps:
  - { grant: { amount: 10.00, expiresIn: 1s }, name: g }
  - await: { of: g, webhook: expired }
  - casino.bet: { amount: 8.00 }
