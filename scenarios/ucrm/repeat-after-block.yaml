title: A repeat is recognised though the player has been blocked since
provider: ucrm
subject: [repeat-before-guard, duplicate-grant-refused]
steps:
  - { grant: { amount: 10.00 }, name: g }
  - hook: block
  - resend: { of: g }
