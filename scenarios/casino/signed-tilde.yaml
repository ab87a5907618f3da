title: A tilde verifies
provider: [softbet, slotegrator]
tags: [signatures]
subject: [any-text-accepted, tilde-accepted]
steps:
  - bet: { amount: 1.00, round: a~b }
  - expect: { cash: 99.00 }
