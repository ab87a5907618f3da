title: Free spins cost nothing, and their wins are paid once
provider: slotegrator
tags: [go-live, rounds]
steps:
  - grant-freespins: { quantity: 3 }
  - freespin: { win: 1.20 }
  - freespin: { win: 0 }
  - freespin: { win: 4.50 }
    fault: lose-reply
    expect: { left: 0 }
  - drain
  - expect: { cash: 105.70 }
