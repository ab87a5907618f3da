title: A grant whose amount is negative or not a number moves no money
provider: ucrm
subject: [bad-amount-refused, reply-valid]
steps:
  - grant: { rawAmount: -1000 }
  - grant: { rawAmount: abc }
