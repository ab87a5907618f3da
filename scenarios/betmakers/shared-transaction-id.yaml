title: A bet's reserve, confirm and refund may carry one id
provider: betmakers
tags: [protocol]
subject: [shared-id-accepted, stake-charged-once]
steps:
  - place: { amount: 10.00, accept: 6.00, sharedId: true }
    name: b1
  - settle: { of: b1 }
  - place: { amount: 5.00, sharedId: true }
    name: b2
  - refund: { of: b2 }
  - reserve: { amount: 3.00, sharedId: true }
    name: b3
  - reject: { of: b3 }
  - expect: { cash: 106.00 }
