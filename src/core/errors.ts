/** Something that the user gave us is wrong. Its message is shown as it is, with no stack. */
export class InputError extends Error {}

/** Several things are wrong, and each is shown on a line of its own. */
export class InputErrors extends InputError {
  constructor(readonly messages: string[]) {
    super(messages.join('\n'));
  }
}

/** The scenario cannot be played against this wallet, through no fault of the wallet. */
export class SkipScenario extends Error {}

export function messageOf(error: unknown): string {
  // A failed connection to a name with several addresses has an empty message of its own.
  if (error instanceof AggregateError && error.message === '') return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
