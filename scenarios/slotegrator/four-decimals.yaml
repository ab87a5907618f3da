title: Hundredths of a cent are booked exactly
provider: slotegrator
tags: [amounts]
subject: extra-decimals-booked
steps:
  - bet: { rawAmount: 0.1234 }
  - win: { rawAmount: 1.1234 }
  - expect: { cash: 101.00 }
