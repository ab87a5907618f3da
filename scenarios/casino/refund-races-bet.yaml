title: A bet and its refund at once leave the balance as it was
provider: [softbet, slotegrator]
tags: [races, reversals]
subject: parallel-calls-add-up
steps:
  - repeat:
      times: 5
      steps:
        - bet: { amount: 3.00, onFailure: nothing }
          name: b1
          fault: drop-request
        - parallel:
            - resend: { of: b1 }
            - refund: { of: b1 }
  - expect: { cash: 100.00 }
