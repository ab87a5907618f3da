title: A settlement whose reply is lost five times comes six times, and pays once
provider: betmakers
tags: [go-live, retries]
subject: settlement-idempotent
steps:
  - place: { amount: 10.00 }
    name: b1
  - settle: { of: b1 }
    fault: { kind: lose-reply, times: 5 }
  - advance: 1d
  - inspect: { of: b1 }
    expect: { triedAtMinutes: [0, 5, 15, 35, 95, 155] }
  - expect: { cash: 110.00 }
