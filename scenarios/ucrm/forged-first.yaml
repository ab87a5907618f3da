title: A call is accepted after a copy of it that was ${how}
provider: ucrm
subject: [signature-verified, stale-call-refused]
table:
  forged: { how: badly signed, fault: bad-signature }
  stale: { how: out of date, fault: stale-signature }
steps:
  - { grant: { amount: 10.00, id: g1 }, fault: '${fault}' }
  - { grant: { amount: 10.00, id: g1 }, name: g }
  - { status: { of: g }, fault: '${fault}' }
  - status: { of: g }
  - { cancel: { of: g }, fault: '${fault}' }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
