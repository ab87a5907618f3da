title: The deposit is wagered too, when it is part of the basis
provider: ucrm
subject: wagering-counted
steps:
  - grant:
      { type: deposit_match, amount: 2.00, deposit: 2.00, multiplier: 1, basis: bonus_plus_deposit }
    name: g
  - casino.bet: { amount: 3.00 }
  - casino.win: { amount: 0 }
  - status: { of: g, staked: 3.00 }
  - casino.bet: { amount: 1.00 }
  - casino.win: { amount: 0 }
  - await: { of: g, webhook: completed }
