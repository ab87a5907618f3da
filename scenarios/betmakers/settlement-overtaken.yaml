title: A held-up settlement arrives after its own retry, and after a correction
provider: betmakers
tags: [retries]
subject: settlement-idempotent
steps:
  - place: { amount: 10.00 }
    name: b1
  - settle: { of: b1 }
    fault: { kind: delay, by: 10m }
  - advance: 5m
  - resettle: { of: b1, result: lost }
  - advance: 5m
  - expect: { cash: 90.00 }
