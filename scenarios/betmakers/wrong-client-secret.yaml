title: The token endpoint refuses a wrong client secret
provider: betmakers
tags: [auth]
steps:
  - try-wrong-secret
