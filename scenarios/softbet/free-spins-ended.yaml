title: What free spins have won is paid, though their campaign has since ended
provider: softbet
tags: [campaigns]
subject: zero-amount-accepted
steps:
  - grant-free-spins: { count: 5 }
    name: cancelled
  - free-spin: { of: cancelled, win: 2.00 }
    fault: drop-request
  - cancel-campaign: { of: cancelled }
  - free-spin: { of: cancelled, win: 50.00 }
    expect: { outcome: refused, code: cancelled }
  - grant-free-spins: { count: 5, validFor: 1d }
    name: expiring
  - free-spin: { of: expiring, win: 3.00 }
  - advance: 1d
  - free-spin: { of: expiring, win: 50.00 }
    expect: { outcome: refused, code: expired }
  - expect: { cash: 105.00 }
