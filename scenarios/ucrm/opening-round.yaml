title: The plainest bonus can be granted
provider: ucrm
tags: [go-live]
subject: grant-accepted
steps:
  - grant: { amount: 5.00 }
