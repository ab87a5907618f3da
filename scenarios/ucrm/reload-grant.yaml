title: A reload from a campaign is credited
provider: ucrm
subject: grant-accepted
steps:
  - { grant: { type: reload, amount: 15.00, percent: 50, by: campaign }, name: g }
  - status: { of: g }
