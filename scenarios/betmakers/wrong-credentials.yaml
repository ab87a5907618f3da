title: No route moves money for wrong credentials, or holds them against the genuine call
provider: betmakers
tags: [go-live, auth]
subject: credentials-verified
steps:
  - use: every-call.yaml#forged
    with: { bonus: false, how: wrong }
  - expect: { cash: 96.00 }
