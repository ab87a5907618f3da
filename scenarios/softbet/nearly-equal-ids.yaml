title: Ids that differ only slightly are different ids
provider: softbet
tags: [repeats]
subject: distinct-calls-applied
steps:
  - bet: { amount: 1.00, id: spin-a }
  - bet: { amount: 1.00, id: spin-A }
  - bet: { amount: 1.00, id: '7' }
  - bet: { amount: 1.00, id: '007' }
  # These two agree in their first 63 characters.
  - bet: { amount: 1.00, id: 0000000000000000000000000000000000000001 }
  - bet: { amount: 1.00, id: 0000000000000000000000000000000000000002 }
  - expect: { cash: 94.00 }
