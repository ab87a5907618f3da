import type { Check } from '../../src/core/index.js';

/** One way in which a reply breaks the contract. Its `problem` follows the name of the call. */
export type FormFault = Required<Pick<Check, 'kind' | 'problem'>> & Pick<Check, 'title' | 'advice'>;

const faults = {
  'not-json': ['A reply is not a JSON object', 'Answer every call with one JSON object.'],
  'stray-output': [
    'Other output surrounds the JSON of a reply',
    'Send warnings to the log and not to the reply, and save source files with no byte-order mark.',
  ],
  'refusal-status': [
    'Refusals come with an HTTP status other than 200',
    'Answer a refusal with HTTP 200 and its code in the body. The provider takes any other status for a failure, and resends.',
  ],
  'success-status': [
    'Successes come with an HTTP status other than 200',
    'Answer HTTP 200. Some frameworks answer a POST with 201 unless they are told otherwise.',
  ],
  'refusal-shape': ["Refusals are not in the provider's form"],
  'success-shape': ["Successes are not in the provider's form"],
  'balance-missing': [
    'A success has no readable balance',
    'Put the balance after the call in `balance`, at the top of every success, repeats included.',
  ],
  'balance-type': ['The balance in a reply has the wrong JSON type'],
  'balance-separators': [
    'The balance in a reply has separators in it',
    "Write digits and one decimal point. PHP's number_format and toLocaleString add separators by default.",
  ],
  'balance-exponent': [
    'The balance in a reply has an exponent',
    'Format the balance from a decimal or an integer. A float prints small values as 1e-8.',
  ],
  'id-missing': [
    "A success lacks the wallet's own transaction_id",
    'Answer each bet, win and reversal with your own id for it in `transaction_id`, repeats included.',
  ],
  'id-type': [
    "The wallet's transaction_id is not a string of the right form",
    'Quote the id, even if it is a number, and keep it short.',
  ],
} satisfies Record<string, [title: string, advice?: string]>;

export function formFault(kind: keyof typeof faults, problem: string, advice?: string): FormFault {
  const [title, usualAdvice] = faults[kind];
  return { kind, title, problem, advice: advice ?? usualAdvice };
}

/** For a field of the body that breaks the contract. */
export function bodyFault(kind: keyof typeof faults, fault: string, advice?: string): FormFault {
  return formFault(kind, `got a reply that breaks the contract: ${fault}`, advice);
}
