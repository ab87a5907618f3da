title: Ids that fit a 64-bit integer, but no float, are told apart
provider: softbet
tags: [repeats]
subject: ids-kept-as-text
steps:
  - use: ../casino/numeric-ids.yaml#both-ways
    with: { form: int64 }
