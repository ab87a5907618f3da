title: A rightly signed call for a wrong time is refused
provider: [softbet, slotegrator]
tags: [signatures, malformed]
subject: stale-call-refused
steps:
  - bet: { amount: 1.00 }
    fault: { kind: stale-signature, how: past }
  - bet: { amount: 1.00 }
    fault: { kind: stale-signature, how: future }
  - bet: { amount: 1.00 }
    fault: { kind: stale-signature, how: not-a-number }
  - expect: { cash: 100.00 }
