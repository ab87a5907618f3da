title: No route moves bonus money for wrong credentials
provider: betmakers
tags: [auth, bonus]
subject: credentials-verified
player: { bonus: 50.00 }
steps:
  - use: every-call.yaml#forged
    with: { bonus: true, how: wrong }
