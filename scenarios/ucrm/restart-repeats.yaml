title: A grant from before a restart is still known for a repeat
provider: ucrm
subject: general/restart-survived
steps:
  - { grant: { amount: 10.00 }, name: g }
  - await: { of: g, webhook: credited }
  - restart
  - resend: { of: g }
