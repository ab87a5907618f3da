title: A dropped bonus.cancelled is made good by the nightly reconciliation
provider: ucrm
tags: [go-live]
subject: cancel-accepted
steps:
  - { grant: { amount: 10.00 }, name: g }
  - inject:
      { direction: inbound, operation: bonus.cancelled, fault: { kind: drop-request, times: 1000 } }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - { inspect: { of: g }, expect: { open: true } }
  - advance: 1d
  - drain
  - { inspect: { of: g }, expect: { status: cancelled, drift: replayed } }
  - { status: { of: g }, expect: { agrees: true } }
