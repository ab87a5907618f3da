title: A negative or non-numeric stake is refused
provider: betmakers
tags: [go-live, amounts, malformed]
subject: bad-amount-refused
steps:
  - reserve: { amount: 10.00, badAmount: negative }
    expect: refused
  - reserve: { amount: 10.00, badAmount: text }
    expect: refused
  - expect: { cash: 100.00 }
