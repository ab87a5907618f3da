title: Bets and wins are reported as they happened, and refunds and refusals are not
provider: ucrm
subject: [event-agrees, event-valid]
steps:
  - { casino.bet: { amount: 1.57 }, fault: duplicate }
  - { casino.win: { amount: 2.83 }, fault: duplicate }
  - { casino.bet: { amount: 3.19 }, name: refunded }
  - casino.refund: { of: refunded }
  - casino.bet: { amount: 4.61 }
  - casino.win: { amount: 0 }
  - { casino.bet: { amount: 5.23 }, fault: bad-signature }
  # A lost round may end with its bet.
  - casino.bet: { amount: 6.37, final: true }
  - casino.bet: { amount: 1.09 }
  - casino.win: { amount: 7.41 }
  - await-events
