# Each route, and each type of credit and debit, under one fault. `bonus` says which balance is staked.
shared:
  repeated:
    - place: { amount: 10.00, accept: 6.00, bonus: '${bonus}' }
      name: won
      fault: &repeated { kind: duplicate, copies: '${copies}', atOnce: '${atOnce}' }
    - { partial-refund: { of: won, amount: 1.00 }, fault: *repeated }
    - { settle: { of: won }, fault: *repeated }
    - { adjust: { of: won, amount: 3.00 }, fault: *repeated }
    - { resettle: { of: won, result: lost, type: betwincancelled }, fault: *repeated }
    - { place: { amount: 4.00, bonus: '${bonus}' }, name: sold }
    - { cash-out: { of: sold, amount: 5.00 }, fault: *repeated }
    - { reverse: { of: sold, type: deductbetwin }, fault: *repeated }
    - settle: { of: sold, amount: 2.00 }
    - { reserve: { amount: 7.00, bonus: '${bonus}' }, name: held, fault: *repeated }
    - { reject: { of: held }, fault: *repeated }
    - { place: { amount: 8.00, bonus: '${bonus}' }, name: void, fault: *repeated }
    - { refund: { of: void }, fault: *repeated }
  forged:
    - place: { amount: 10.00, accept: 6.00, bonus: '${bonus}' }
      name: won
      fault: &forged { kind: forged-first, how: '${how}' }
    - { partial-refund: { of: won, amount: 1.00 }, fault: *forged }
    - { settle: { of: won }, fault: *forged }
    - { adjust: { of: won, amount: 3.00 }, fault: *forged }
    - { resettle: { of: won, result: lost, type: betwincancelled }, fault: *forged }
    - { place: { amount: 4.00, bonus: '${bonus}' }, name: sold }
    - { cash-out: { of: sold, amount: 5.00 }, fault: *forged }
    - { reverse: { of: sold, type: deductbetwin }, fault: *forged }
    - settle: { of: sold, amount: 2.00 }
    - { reserve: { amount: 7.00, bonus: '${bonus}' }, name: held, fault: *forged }
    - { reject: { of: held }, fault: *forged }
    - { place: { amount: 8.00, bonus: '${bonus}' }, name: void, fault: *forged }
    - { refund: { of: void }, fault: *forged }
