title: A blocked player gets no ${type} bonus
provider: ucrm
subject: blocked-player-refused
table:
  deposit-match: { type: deposit_match }
  reload: { type: reload }
  free-spins: { type: free_spins }
  cashback: { type: cashback }
steps:
  - hook: block
  - grant: { type: '${type}' }
