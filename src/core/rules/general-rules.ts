import { shownPath } from '../package-path.js';
import { defineRules } from './rule.js';

/** The rules that belong to no provider. */
export const generalRules = defineRules('general', {
  expectationMet: {
    level: 'must',
    summary: 'What a scenario expects comes true.',
    source: 'the scenario',
    advice: 'Compare the exchanges with the `expect` at this line; either may be wrong.',
  },
  balanceSteady: {
    level: 'must',
    summary: "A player's balance changes only through calls that name the player.",
    source: 'money safety',
    advice:
      'Apply each call before answering it, and only to the player whom it names. ' +
      'Let nobody else use a test account during a run.',
  },
  movesAsDeclared: {
    level: 'must',
    summary:
      "A call to the operator's own API moves the money that its step declares, and none if it is refused.",
    source: 'the scenario',
    advice: 'If the call is meant to move money, say how much in `moves` beside the `http` step.',
  },
  invalidCallRefused: {
    level: 'should',
    summary: 'A call with a malformed body, or without its id, player or amount, is refused.',
    source: 'inferred',
    advice: 'Validate the body before looking anything up, and give no field a default.',
  },
  oddCallHandled: {
    level: 'should',
    summary: 'A call that a scenario has made unacceptable is refused without a server error.',
    source: 'inferred',
    advice: 'Check the presence and type of each field before using it, and refuse a bad one.',
  },
  restartSurvived: {
    level: 'must',
    summary: 'Balances, open bets, holds, ids and grants are the same after a restart.',
    source: 'money safety',
    advice:
      'Keep balances, open bets, holds and grants in the database, not in the process, ' +
      'and commit each call before you answer it.',
  },
  hangUpSurvived: {
    level: 'must',
    summary:
      'A call whose connection closes is applied whole or not at all, and can be sent again.',
    source: 'money safety',
    advice:
      'Finish or undo the call whatever becomes of its connection. ' +
      'Claim its id and take its locks inside the database transaction, so that they end with it.',
  },
  hooksAnswer: {
    level: 'must',
    summary: `The test hooks answer as ${shownPath('openapi/hooks.yaml')} says, with the balances asked for.`,
    source: 'test hooks',
    advice: 'Keep amounts exact, and send them as plain decimal strings in major units.',
  },
});
