title: A restart in the middle of a burst of grants loses none that was acknowledged
provider: ucrm
subject: general/restart-survived
steps:
  - restart:
      during:
        - grant: { amount: 1.00 }
  - reconcile
