title: The gateway passes a repeat on only while it holds no reply
provider: softbet
tags: [repeats]
subject: win-idempotent
steps:
  - bet: { amount: 10.00 }
    name: answered
  - upstream-repeat: { of: answered }
    expect: { forwarded: false }
  - win: { amount: 4.00 }
    name: unanswered
    fault: lose-reply
  - upstream-repeat: { of: unanswered }
    expect: { forwarded: true, outcome: accepted }
  - expect: { cash: 94.00 }
