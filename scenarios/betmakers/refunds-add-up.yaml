title: However a stake comes back, no more comes back than was put in
provider: betmakers
tags: [reversals]
subject: [single-reversal, stake-refunded, credit-paid, refusal-moves-nothing]
table:
  after-partial-refund: { steps: after-partial-refund }
  whole-after-partial-refund: { steps: whole-after-partial-refund }
  of-hold-twice: { steps: of-hold-twice }
  two-at-once: { steps: two-at-once }
  after-unheard-confirm: { steps: after-unheard-confirm }
  above-stake: { steps: above-stake }
shared:
  after-partial-refund:
    - { place: { amount: 10.00 }, name: b1 }
    - partial-refund: { of: b1, amount: 4.00 }
    - cancel: { of: b1 }
  whole-after-partial-refund:
    - { place: { amount: 10.00 }, name: b1 }
    - partial-refund: { of: b1, amount: 4.00 }
    - refund: { of: b1, amount: 10.00, force: true }
  of-hold-twice:
    - { reserve: { amount: 10.00 }, name: b1 }
    - reject: { of: b1 }
    - { refund: { of: b1, force: true }, fault: duplicate }
  two-at-once:
    - repeat:
        times: 2
        steps:
          - { place: { amount: 10.00 }, name: b1 }
          - repeat: { times: 3, atOnce: true, steps: [refund: { of: b1, force: true }] }
  # BetMakers then refunds all that it reserved, of which the wallet has released a part.
  after-unheard-confirm:
    - { reserve: { amount: 10.00 }, name: b1 }
    - { confirm: { of: b1, amount: 6.00 }, fault: lose-reply }
  above-stake:
    - { place: { amount: 1.00 }, name: b1 }
    - refund: { of: b1, amount: 50.00, force: true }
steps:
  - use: '${steps}'
