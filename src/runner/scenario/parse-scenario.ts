import { basename, dirname, parse as parsePath } from 'node:path';
import { InputError } from '../../core/errors.js';
import { suggest } from '../../core/input/suggest.js';
import type { YamlSource } from '../../core/input/yaml-source.js';
import { amountOf } from '../../core/money/amount.js';
import type { Provider } from '../../core/provider/provider.js';
import { checkAmount } from './check-amount.js';
import { languageOf } from './language.js';
import { asWritten } from './references.js';
import { ScenarioFiles, withContext, type Values } from './scenario-files.js';
import {
  flatten,
  MAIN_PLAYER,
  RESTART_TAG,
  restartsWallet,
  type Scenario,
  type ScenarioText,
} from './scenario.js';
import { StepParser } from './step-parser.js';

/**
 * Checks a file, and gives a scenario for each row of its table and each `wanted` provider that it names:
 * none, if it only shares steps. `providers` is all that there are, with those preferred for
 * `casino.` steps first. The disk is read only through `readFile`, since a text may come from afar.
 */
export function parseScenario(
  given: ScenarioText,
  providers: readonly Provider[],
  readFile?: (file: string) => string,
  wanted = providers,
): Scenario[] {
  const stepFiles = { ...given.stepFiles };
  const files = new ScenarioFiles((file) => {
    const text = Object.hasOwn(stepFiles, file) ? stepFiles[file] : readFile?.(file);
    if (text === undefined) throw new InputError(`${file} did not come with the scenario.`);
    return (stepFiles[file] = text);
  });
  const { source, own, shared, table } = files.open(given.file, given.text);
  if (Object.keys(own).length === 0 && Object.keys(shared).length > 0) return [];

  const text = { ...given, stepFiles };
  const parseRow = (values: Values, row?: string) => {
    const value = files.fill(source, [], own, values);
    return scenariosOf({ text, files, source, value, row, rawTitle: own.title }, providers, wanted);
  };
  if (!table) return parseRow({});
  return Object.entries(table).flatMap(([row, values]) => {
    const path = ['table', row];
    return withContext(`in the row ${row}, line ${source.lineOf(path)}`, () =>
      parseRow(files.fill(source, path, values, {}) as Values, row),
    );
  });
}

interface Row {
  text: ScenarioText;
  files: ScenarioFiles;
  source: YamlSource;
  /** The file's content, with the row's values in it. */
  value: unknown;
  row?: string;
  rawTitle: unknown;
}

function scenariosOf(
  { text, files, source, value, row, rawTitle }: Row,
  providers: readonly Provider[],
  wanted: readonly Provider[],
): Scenario[] {
  const { file, shipped } = text;
  const { schema, vocabularies, ruleIds } = languageOf(providers);
  const { steps: rawSteps, ...head } = value as Record<string, unknown>;
  const written = source.parse(schema, { ...(asWritten(head) as object), steps: rawSteps });
  if (written.id !== undefined && written.provider.length > 1) {
    throw source.errorAt(
      ['id'],
      'cannot serve several providers. Leave it out, and the file name is used.',
    );
  }
  if (written.provider.length === 0) throw source.errorAt(['provider'], 'is empty. Name one.');
  const players = { ...written.players, [MAIN_PLAYER]: written.player };
  for (const [name, player] of Object.entries(players)) {
    const path = name === MAIN_PLAYER ? [name] : ['players', name];
    for (const field of ['cash', 'bonus'] as const) {
      checkAmount(source, [...path, field], player[field], player);
    }
  }
  const used = providers.filter(({ name }) => written.provider.includes(name));
  for (const [index, name] of written.subject.entries()) {
    if (used.some((provider) => rulesNamed(name, provider, ruleIds).length > 0)) continue;
    const advice = suggest(
      `${written.provider[0] ?? ''}/${name}`,
      [...ruleIds],
      'See `wagersim list rules`.',
    );
    throw source.errorAt(['subject', index], `names no rule. ${advice}`);
  }
  const ofRow = (separator: string) => (row === undefined ? '' : separator + row);
  const title = written.title?.concat(written.title === rawTitle ? ofRow(': ') : '');
  // The shipped scenarios in `casino/` are for every casino, also one that they do not name.
  const role = shipped && basename(dirname(file));

  return vocabularies
    .filter(({ provider }) => written.provider.includes(provider.name) || provider.role === role)
    .filter(({ provider }) => wanted.includes(provider))
    .map(({ provider, vocabulary }) => {
      const parser = new StepParser(source, files, providers, vocabulary, players);
      const steps = parser.steps(written.steps, ['steps']);
      const verbs = [...parser.verbsUsed];
      const named = verbs.filter(({ byRole }) => !byRole);
      const id = (written.id ?? `${provider.name}/${parsePath(file).name}`) + ofRow('/');
      return {
        id,
        title: title ?? id,
        tags: [...new Set([...written.tags, ...(restartsWallet(steps) ? [RESTART_TAG] : [])])],
        subject: written.subject.flatMap((name) => rulesNamed(name, provider, ruleIds)),
        file,
        text,
        provider,
        // Otherwise it may be played a second time, and a call to the operator cannot be taken back.
        players: flatten(steps).some(({ kind }) => kind === 'http') ? exactly(players) : players,
        steps,
        selector: shipped ? id : file + ofRow('#'),
        providers: [...new Set([provider, ...verbs.map((verb) => verb.provider)])],
        requires: [...new Set([provider, ...named.map((verb) => verb.provider)])],
        needsHooks:
          parser.needsHooks || Object.values(players).some(({ bonus }) => amountOf(bonus) > 0n),
      };
    });
}

/** A rule is named by its id, or, if it is the scenario's own provider's, by the rest of that. */
function rulesNamed(name: string, own: Provider, ruleIds: Set<string>): string[] {
  const id = name.includes('/') ? name : `${own.name}/${name}`;
  return ruleIds.has(id) ? [id] : [];
}

function exactly(players: Scenario['players']): Scenario['players'] {
  const specs = Object.entries(players).map(
    ([name, spec]) => [name, { ...spec, exact: true }] as const,
  );
  return Object.fromEntries(specs);
}
