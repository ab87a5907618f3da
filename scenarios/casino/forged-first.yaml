title: A genuine ${call} is applied after a forged one has carried its id
provider: [softbet, slotegrator]
tags: [signatures, repeats]
subject: signature-verified
table:
  bet: { call: bet, amount: 3.00 }
  win: { call: win, amount: 7.00 }
  refund: { call: refund, amount: 4.00 }
  rollback: { call: rollback, amount: 4.00 }
steps:
  # A plain one first, so that only the forgery can be the cause of what follows.
  - bet: { amount: 4.00 }
    name: b1
  - '${call}': { of: b1, amount: '${amount}' }
  - bet: { amount: 4.00 }
    name: b2
  - '${call}': { of: b2, amount: '${amount}', id: t1 }
    fault: bad-signature
  - '${call}': { of: b2, amount: '${amount}', id: t1 }
