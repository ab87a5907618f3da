import { InputError } from '../../core/errors.js';
import { suggest } from '../../core/input/suggest.js';
import { importEntries } from '../../runner/import/import-log.js';
import { HttpError } from '../http-error.js';
import { scenariosOf, shippedFor } from '../runs/scenarios-of.js';
import type { Handlers } from './control-call.js';
import { entryAt } from './read-journal.js';

export const scenarioHandlers: Handlers<'getScenarioSource' | 'checkScenario' | 'recordScenario'> =
  {
    getScenarioSource({ sandbox, query }) {
      const shipped = shippedFor(sandbox);
      const found = shipped.find(({ id }) => id === query.id);
      if (!found) {
        const ids = shipped.map(({ id }) => id);
        throw new HttpError(
          404,
          `${query.id} is not a shipped scenario. ${suggest(query.id, ids)}`,
        );
      }
      const { file, text, stepFiles } = found.text;
      return { file, text, stepFiles };
    },

    checkScenario({ sandbox, body }) {
      try {
        return {
          scenarios: scenariosOf(sandbox, { files: [body] }).map(({ id }) => id),
          errors: [],
        };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { scenarios: [], errors: [placed(error.message, body.file)] };
      }
    },

    async recordScenario({ sandbox, body }) {
      const entries = [];
      for (const cursor of new Set(body.cursors)) entries.push(await entryAt(sandbox, cursor));
      entries.sort((left, right) => left.startedAtMs - right.startedAtMs);
      const wanted = { providers: sandbox.providers, known: sandbox.host.providers };
      const { scenario, leftOut } = importEntries(entries, wanted);
      if (scenario === undefined) {
        const reasons = leftOut.map(({ reason }) => reason).join('; ');
        throw new InputError(`None of these is a call that reached the wallet: ${reasons}.`);
      }
      return { text: scenario, leftOut: leftOut.map(({ reason, count }) => ({ reason, count })) };
    },
  };

/** An error in a file starts with `file:line:column:`. */
function placed(message: string, file: string) {
  const rest = message.startsWith(file) ? message.slice(file.length) : '';
  const [, line, column, problem] = /^:(\d+):(\d+): (.*)/s.exec(rest) ?? [];
  return problem === undefined
    ? { message }
    : { line: Number(line), column: Number(column), message: problem };
}
