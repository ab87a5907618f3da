title: A timestamp that is two minutes off is refused
provider: slotegrator
tags: [signatures]
subject: stale-call-refused
steps:
  - bet: { amount: 1.00 }
    fault: { kind: stale-signature, how: past, by: 2m }
  - bet: { amount: 1.00 }
    fault: { kind: stale-signature, how: future, by: 2m }
  - expect: { cash: 100.00 }
