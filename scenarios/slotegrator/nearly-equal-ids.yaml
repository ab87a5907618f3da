title: Ids that differ in their last digit only are different calls
provider: slotegrator
tags: [repeats]
subject: distinct-calls-applied
steps:
  - bet: { amount: 2.00, id: 0e000001 }
  - bet: { amount: 2.00, id: 0e000002 }
  - win: { amount: 3.00, id: 0e000003, final: false }
  - win: { amount: 3.00, id: 0e000004 }
  - expect: { cash: 102.00 }
