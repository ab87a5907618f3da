title: Every call that is delivered again moves money once
provider: betmakers
tags: [go-live, repeats]
subject: repeat-moves-nothing
steps:
  - use: every-call.yaml#repeated
    with: { bonus: false, copies: 1, atOnce: false }
  - expect: { cash: 96.00 }
