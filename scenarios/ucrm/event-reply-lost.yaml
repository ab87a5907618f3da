title: Events whose reply is lost are counted once
provider: ucrm
subject: [event-agrees, event-valid]
steps:
  # The first round shows that the wallet reports play, and leaves nothing else to be sent.
  - casino.bet: { amount: 1.21 }
  - casino.win: { amount: 2.47 }
  - await-events
  - inject: { direction: inbound, provider: ucrm, fault: lose-reply }
  - casino.bet: { amount: 1.63 }
  - casino.win: { amount: 3.59 }
  - await-events: { resent: true }
