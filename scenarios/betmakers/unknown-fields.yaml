title: Fields that the contract does not list are ignored on every route
provider: betmakers
tags: [go-live, protocol]
subject: unknown-fields-accepted
steps:
  - place: { amount: 10.00, extra: { channel: web, device: { os: other } } }
    name: b1
  - partial-refund: { of: b1, amount: 1.00, extra: { note: scratched } }
  - settle: { of: b1, extra: { resultedBy: feed } }
  - resettle: { of: b1, result: lost, extra: { note: protest upheld } }
  - reserve: { amount: 1.00 }
    name: b2
  - reject: { of: b2, extra: { note: price changed } }
  - expect: { cash: 91.00 }
