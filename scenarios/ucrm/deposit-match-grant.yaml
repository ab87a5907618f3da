title: A deposit match from a journey is credited
provider: ucrm
tags: [go-live]
subject: grant-accepted
steps:
  - grant:
      { type: deposit_match, amount: 50.00, deposit: 20.00, basis: bonus_plus_deposit, by: journey }
    name: g
  - status: { of: g }
