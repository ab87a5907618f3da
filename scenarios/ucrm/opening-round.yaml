title: The plainest bonus can be granted
provider: ucrm
tags: [go-live]
steps:
  - grant: { amount: 5.00 }
