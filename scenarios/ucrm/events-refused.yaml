title: Events that meet a 503 are sent again
provider: ucrm
subject: [event-agrees, event-valid]
steps:
  - casino.bet: { amount: 1.31 }
  - casino.win: { amount: 2.69 }
  - await-events: { needsRetries: true }
  - inject: { direction: inbound, provider: ucrm, fault: { kind: error, status: 503 } }
  - casino.bet: { amount: 1.79 }
  - casino.win: { amount: 3.73 }
  - await-events
