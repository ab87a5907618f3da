title: Calls from before a restart are still known for repeats
provider: [softbet, slotegrator]
tags: [repeats]
subject: general/restart-survived
steps:
  - { bet: { amount: 4.00 }, name: b1 }
  - { win: { amount: 9.00 }, name: w1 }
  - { bet: { amount: 6.00 }, name: b2 }
  - { refund: { of: b2 }, name: r2 }
  - restart
  - resend: { of: w1 }
  - resend: { of: r2 }
  - resend: { of: b1 }
  - expect: { cash: 105.00 }
