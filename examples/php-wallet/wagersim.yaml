# The wallet knows only the game sessions that it launched, so run with --wait-for-launch, or give
# a player the id of one: `slotegrator: { sessionId: … }`.
softbet:
  walletUrl: http://127.0.0.1:3000/softbet
  apiKey: bc_live_0a1b2c3d_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA
  secret: bs_live_example
  gameUuids: &games
    - 7f3a9c1e5b2d4f6081a3c5e7092b4d6f8a1c3e50
    - c4e6a8b0d2f41638597a9bbcddef10325476980a
slotegrator:
  walletUrl: http://127.0.0.1:3000/slotegrator
  merchantId: example-merchant
  merchantKey: example-merchant-key
  gameUuids: *games
players:
  - { id: 1001, currency: EUR }
