title: A call that names another player's bet moves none of this player's money
provider: betmakers
tags: [players]
subject: bet-owner-matched
players:
  other: {}
table:
  confirm: { call: confirm, bet: held }
  refund-of-hold: { call: refundBet, bet: held }
  settlement: { call: settleBet, bet: running }
  credit: { call: credit, bet: running }
  debit: { call: debit, bet: won }
shared:
  held:
    - { reserve: { amount: 10.00 }, name: theirs, as: other }
    - borrow-bet: { of: theirs, call: '${call}' }
  running:
    - { place: { amount: 10.00 }, name: theirs, as: other }
    - borrow-bet: { of: theirs, call: '${call}' }
  won:
    - { place: { amount: 5.00 }, name: theirs, as: other }
    - { settle: { of: theirs }, as: other }
    - borrow-bet: { of: theirs, call: '${call}' }
steps:
  - { use: '${bet}', with: { call: '${call}' } }
