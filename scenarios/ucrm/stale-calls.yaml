title: Calls that are signed for another time are refused
provider: ucrm
subject: stale-call-refused
steps:
  - { grant: { amount: 10.00 }, name: g }
  - { status: { of: g }, fault: { kind: stale-signature, how: past } }
  - { status: { of: g }, fault: { kind: stale-signature, how: future } }
  - { status: { of: g }, fault: { kind: stale-signature, how: not-a-number } }
  - { resend: { of: g }, fault: stale-signature }
  - { cancel: { of: g }, fault: stale-signature }
