title: A grant id that comes again with another amount credits nothing
provider: ucrm
subject: reused-id-moves-nothing
steps:
  - grant: { amount: 10.00, id: g1 }
  - grant: { amount: 50.00, id: g1 }
