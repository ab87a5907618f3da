title: A call whose Bearer token is ${token} is refused on all three routes
provider: ucrm
subject: token-verified
table:
  wrong: { token: wrong }
  missing: { token: missing }
steps:
  - grant: { amount: 10.00, token: '${token}' }
  - { grant: { amount: 10.00 }, name: g }
  - status: { of: g, token: '${token}' }
  - cancel: { of: g, token: '${token}' }
  - status: { of: g }
