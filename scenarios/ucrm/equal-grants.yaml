title: A second grant with the same terms is not taken for a repeat
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { amount: 10.00 }, name: first }
  - cancel: { of: first }
  - await: { of: first, webhook: cancelled }
  - grant: { amount: 10.00 }
