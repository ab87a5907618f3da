title: A confirmed deposit leads to a deposit match
provider: ucrm
subject: grant-accepted
steps:
  - { deposit-match: { percent: 50, cap: 100.00 }, name: match }
  - deposit: { amount: 40.00 }
  - await: { of: match, webhook: credited }
  - { status: { of: match }, expect: { status: active } }
