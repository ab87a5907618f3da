title: The signature is checked over the bytes that came
provider: ucrm
tags: [go-live]
subject: raw-body-verified
steps:
  - { grant: { amount: 10.00, oddJson: true }, name: g }
  - cancel: { of: g, oddJson: true }
