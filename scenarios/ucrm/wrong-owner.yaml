title: A grant for an unknown player, or in another currency, is not credited
provider: ucrm
subject: unknown-player-refused
steps:
  - grant: { amount: 10.00, currency: CHF }
  - grant: { amount: 10.00, unknownPlayer: true }
