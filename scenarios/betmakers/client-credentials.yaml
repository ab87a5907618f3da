title: The token endpoint serves the right client secret, and no other
provider: betmakers
tags: [go-live, auth]
subject: [token-issued, credentials-verified]
steps:
  - request-token: { wrongSecret: true }
  - request-token
  - reserve: { amount: 1.00 }
    name: b1
  - reject: { of: b1 }
