title: A ${call} is refused with any part of its credentials wrong or missing
provider: [softbet, slotegrator]
tags: [signatures, malformed]
subject: signature-verified
table:
  bet: { call: bet, amount: 3.00 }
  win: { call: win, amount: 7.00 }
  refund: { call: refund, amount: 4.00 }
  rollback: { call: rollback, amount: 4.00 }
steps:
  - bet: { amount: 4.00 }
    name: b1
  - '${call}': { of: b1, amount: '${amount}' }
    fault: { kind: bad-signature, how: missing }
  - '${call}': { of: b1, amount: '${amount}' }
    fault: { kind: bad-signature, how: altered }
  - '${call}': { of: b1, amount: '${amount}', headers: { X-Sign: '' } }
  # A wallet that finds its secret by the account's name finds none for a stranger.
  - '${call}':
      of: b1
      amount: '${amount}'
      headers: { X-API-Key: bc_live_00000000, X-Merchant-Id: nobody }
    fault: bad-signature
  - '${call}':
      of: b1
      amount: '${amount}'
      headers:
        { X-API-Key: null, X-Merchant-Id: null, X-Timestamp: null, X-Nonce: null, X-Sign: null }
  - expect: { cash: 96.00 }
