title: A grant whose amount is negative or not a number moves no money
provider: ucrm
steps:
  - grant: { rawAmount: -1000 }
  - grant: { rawAmount: abc }
