title: Accents, Cyrillic and emoji are signed as they are
provider: ucrm
subject: any-text-accepted
steps:
  - { grant: { amount: 10.00, ref: 'Été + ~*!() "весна" <b>/🎰' }, name: g }
  - cancel: { of: g, reason: 'contrôle перевірка 🔍' }
