title: The token endpoint refuses a client whose id or secret is wrong, missing or only partly right
provider: betmakers
tags: [go-live, auth, malformed]
steps:
  - request-token: { wrongClient: true }
