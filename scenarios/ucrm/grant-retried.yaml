title: A grant that is dropped three times arrives on its last retry
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { amount: 10.00 }, name: g, fault: { kind: drop-request, times: 3 } }
  - advance: 21s
  - status: { of: g }
