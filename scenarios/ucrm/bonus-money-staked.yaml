title: Bonus money is staked, won and given back, and each call moves its amount once
provider: ucrm
subject: status-figures-true
# The cash is too little for these stakes, so that bonus money is spent whichever goes first.
player: { cash: 1.00, exact: true }
steps:
  - { grant: { amount: 20.00 }, name: g }
  - { casino.bet: { amount: 4.00 }, name: mixed }
  - { casino.refund: { of: mixed }, fault: duplicate }
  - { casino.bet: { amount: 5.00 }, fault: duplicate }
  - { casino.win: { amount: 7.77 }, fault: duplicate }
  - status: { of: g }
  - { casino.bet: { amount: 6.00 }, name: stake }
  - { casino.win: { amount: 2.50 }, name: payout }
  - casino.rollback: { of: payout }
  - casino.rollback: { of: stake }
  - casino.balance
  - status: { of: g }
