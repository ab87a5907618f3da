title: A bearer token is refused once it has expired
provider: betmakers
tags: [auth]
subject: credentials-verified
steps:
  - { reserve: { amount: 1.00 }, name: b1 }
  - reject: { of: b1 }
  - use-expired-token: { amount: 1.00 }
