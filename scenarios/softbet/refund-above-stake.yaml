title: A refund above its bet gives back no more than the stake
provider: softbet
tags: [reversals]
subject: [reversal-applied, single-reversal, refusal-moves-nothing]
steps:
  - bet: { amount: 10.00 }
    name: b1
  - refund: { of: b1, amount: 15.00 }
  - balance
