title: A reserve whose player token is missing, empty or only partly right is refused
provider: betmakers
tags: [auth, malformed]
subject: [player-token-verified, player-token-valid]
steps:
  - { reserve: { amount: 1.00 }, name: b1 }
  - reject: { of: b1 }
  - reserve: { amount: 1.00, spoilToken: altered }
  - reserve: { amount: 1.00, spoilToken: empty }
  - reserve: { amount: 1.00, spoilToken: missing }
