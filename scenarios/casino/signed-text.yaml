title: Spaces, punctuation and Unicode verify
provider: [softbet, slotegrator]
tags: [signatures]
subject: any-text-accepted
steps:
  - bet: { amount: 1.00, round: a b }
  - bet: { amount: 1.00, round: a+b&c=d%20/e }
  - bet: { amount: 1.00, round: "*!'()" }
  - bet: { amount: 1.00, round: Zoë Игрок }
  - bet: { amount: 1.00, round: 🎰 }
  # Some frameworks trim each field before the signature is checked.
  - bet: { amount: 1.00, round: 'padded ' }
  - expect: { cash: 94.00 }
