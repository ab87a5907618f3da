title: Forged calls are refused on all three routes
provider: ucrm
tags: [go-live]
subject: signature-verified
steps:
  - { grant: { amount: 10.00 }, fault: { kind: bad-signature, how: wrong } }
  - { grant: { amount: 10.00 }, fault: { kind: bad-signature, how: missing } }
  - { grant: { amount: 10.00 }, fault: { kind: bad-signature, how: altered } }
  - { grant: { amount: 10.00 }, fault: { kind: bad-signature, how: short } }
  - { grant: { amount: 10.00 }, fault: { kind: bad-signature, how: long } }
  - { grant: { amount: 10.00 }, name: g }
  - { status: { of: g }, fault: { kind: bad-signature, how: wrong } }
  - { status: { of: g }, fault: { kind: bad-signature, how: missing } }
  - { status: { of: g }, fault: { kind: bad-signature, how: altered } }
  - { status: { of: g }, fault: { kind: bad-signature, how: short } }
  - { status: { of: g }, fault: { kind: bad-signature, how: long } }
  - { cancel: { of: g }, fault: { kind: bad-signature, how: wrong } }
  - { cancel: { of: g }, fault: { kind: bad-signature, how: missing } }
  - { cancel: { of: g }, fault: { kind: bad-signature, how: altered } }
  - { cancel: { of: g }, fault: { kind: bad-signature, how: short } }
  - { cancel: { of: g }, fault: { kind: bad-signature, how: long } }
  - status: { of: g }
