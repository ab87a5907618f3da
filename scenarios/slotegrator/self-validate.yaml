title: The sequence of Slotegrator's validator passes
provider: slotegrator
tags: [go-live, basics]
subject: win-credited
player: { cash: 20.00, exact: true }
steps:
  - self-validate
