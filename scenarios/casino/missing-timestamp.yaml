title: A call that is signed with no timestamp is refused
provider: [softbet, slotegrator]
tags: [signatures, malformed]
subject: stale-call-refused
steps:
  - bet: { amount: 1.00, headers: { X-Timestamp: null } }
  - expect: { cash: 100.00 }
