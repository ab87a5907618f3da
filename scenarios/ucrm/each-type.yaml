title: A ${type} bonus is granted once, in the player's currency, and can be cancelled
provider: ucrm
subject: [duplicate-grant-refused, grant-idempotent]
table:
  deposit-match: { type: deposit_match }
  reload: { type: reload }
  free-spins: { type: free_spins }
  cashback: { type: cashback }
steps:
  - { grant: { type: '${type}' }, name: g }
  - resend: { of: g }
  - cancel: { of: g }
  - await: { of: g, webhook: cancelled }
  - status: { of: g }
  - resend: { of: g }
  - grant: { type: '${type}', currency: CHF }
