title: Free spins from the API are granted
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { type: free_spins, amount: 4.00, spins: 20, by: api }, name: g }
  - status: { of: g }
