title: Copies of a call that arrive together move money once
provider: betmakers
tags: [go-live, races]
subject: repeat-moves-nothing
steps:
  - use: every-call.yaml#repeated
    with: { bonus: false, copies: 5, atOnce: true }
