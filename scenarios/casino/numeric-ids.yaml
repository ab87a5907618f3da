title: Ids that read as numbers are told apart, and found again
provider: [softbet, slotegrator]
tags: [repeats]
subject: ids-kept-as-text
table:
  digits: { form: digits }
  exponent: { form: exponent }
shared:
  both-ways:
    - balance
    # The same calls with ordinary ids first, so that only the form can be the cause.
    - { bet: { amount: 2.00, id: '1' }, name: b1 }
    - { bet: { amount: 3.00, id: '2' }, name: b2 }
    - { bet: { amount: 3.00, id: '3' }, name: b3 }
    - refund: { of: b2, id: '4' }
    - rollback: { of: b3, id: '5' }
    - win: { amount: 7.00, of: b1, id: '6' }
    - { bet: { amount: 2.00, id: '1', idForm: '${form}' }, name: n1 }
    - { bet: { amount: 3.00, id: '2', idForm: '${form}' }, name: n2 }
    - { bet: { amount: 3.00, id: '3', idForm: '${form}' }, name: n3 }
    - refund: { of: n2, id: '4', idForm: '${form}' }
    - rollback: { of: n3, id: '5', idForm: '${form}' }
    - win: { amount: 7.00, of: n1, id: '6', idForm: '${form}' }
    - expect: { cash: 110.00 }
steps:
  - use: both-ways
    with: { form: '${form}' }
