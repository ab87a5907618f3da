# Each list makes plain calls, and then the same ones with `param` set to `value`. A check that
# only the second lot gets past is blamed on that difference.
shared:
  any-call:
    - bet: { amount: 4.00 }
      name: b1
    - '${call}': { of: b1, amount: '${amount}' }
      fault: bad-signature
    - '${call}': { of: b1, amount: '${amount}' }
      fault: duplicate
    - bet: { amount: 4.00 }
      name: b2
    - '${call}': { of: b2, amount: '${amount}', '${param}': '${value}' }
      fault: bad-signature
    - '${call}': { of: b2, amount: '${amount}', '${param}': '${value}' }
      fault: duplicate
  reversal:
    - bet: { amount: 4.00 }
      name: b1
    - '${call}': { of: b1, currency: CHF }
    - bet: { amount: 4.00 }
      name: b2
    - '${call}': { of: b2 }
    - '${call}': { of: b2 }
    - '${call}': { amount: 4.00 }
    - bet: { amount: 4.00 }
      name: b3
    - '${call}': { of: b3, '${param}': '${value}' }
    - '${call}': { of: b3, '${param}': '${value}' }
    - '${call}': { amount: 4.00, '${param}': '${value}' }
    - bet: { amount: 4.00 }
      name: b4
    - '${call}': { of: b4, currency: CHF, '${param}': '${value}' }
