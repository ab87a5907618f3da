title: No route moves money for a call with no credentials
provider: betmakers
tags: [go-live, auth]
subject: credentials-verified
steps:
  - use: every-call.yaml#forged
    with: { bonus: false, how: missing }
