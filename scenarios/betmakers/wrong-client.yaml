title: The token endpoint refuses a client whose id or secret is wrong, missing or only partly right
provider: betmakers
tags: [go-live, auth, malformed]
subject: [token-issued, credentials-verified]
steps:
  - request-token: { wrongClient: true }
