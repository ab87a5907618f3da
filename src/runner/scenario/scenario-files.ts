import { dirname, isAbsolute, join, normalize } from 'node:path';
import { InputError } from '../../core/errors.js';
import { isObject } from '../../core/http/parse-json.js';
import type { Outline } from '../../core/input/outline.js';
import type { Path } from '../../core/input/parse-input.js';
import { suggest } from '../../core/input/suggest.js';
import { fillVariables, hideVariables } from '../../core/input/variables.js';
import { YamlSource } from '../../core/input/yaml-source.js';
import { outlineReadAhead } from './read-ahead.js';
import { escapeAroundReferences, hideReferences } from './references.js';
import { reuseSchema } from './scenario-schema.js';

const MOST_FILES = 50;
const MOST_EXPANDED_CHARACTERS = 4_000_000;

/** What `${name}` stands for: a table's row, or the `with` of a `use`. */
export type Values = Record<string, string>;

interface SharedSteps {
  /** Tells them from all others. */
  key: string;
  source: YamlSource;
  path: Path;
  steps: unknown[];
}

/** A scenario's file and those that it takes steps from, with a bound on what they expand to. */
export class ScenarioFiles {
  private readonly opened = new Map<string, ReturnType<typeof openFile>>();
  private expanded = 0;

  constructor(private readonly read: (file: string) => string) {}

  open(file: string, text?: string) {
    const key = normalize(file);
    const opened = this.opened.get(key) ?? openFile(file, text ?? this.read(file));
    this.opened.set(key, opened);
    return opened;
  }

  /** Finds `name` or `file#name`, which `from` has at `path`. */
  sharedSteps(from: YamlSource, path: Path, reference: string): SharedSteps {
    const cut = reference.lastIndexOf('#');
    const name = reference.slice(cut + 1);
    const relative = reference.slice(0, Math.max(0, cut)).replaceAll('\\', '/');
    if (isAbsolute(relative)) throw from.errorAt(path, "give a path from this file's folder.");
    const file = relative === '' ? from.file : join(dirname(from.file), relative);
    const { source, shared } = this.open(file, this.textOf(file, from, path));
    const steps = Object.hasOwn(shared, name) ? shared[name] : undefined;
    if (steps) return { key: `${source.file}#${name}`, source, path: ['shared', name], steps };
    const names = Object.keys(shared);
    const advice =
      names.length > 0 ? suggest(name, names) : 'Add them under `shared`, or write file.yaml#name.';
    throw from.errorAt(path, `${file} shares no steps called "${name}". ${advice}`);
  }

  /** Fills `values` into what `source` has at `path`. */
  fill(source: YamlSource, path: Path, value: unknown, values: Values): unknown {
    const spend = (characters: number) => {
      if ((this.expanded += characters) <= MOST_EXPANDED_CHARACTERS) return;
      throw source.errorAt(
        path,
        'its rows and shared steps expand to more than 4 MB. Split the file.',
      );
    };
    spend(JSON.stringify(value).length);
    const valueOf = (name: string, at: Path, before: string) => {
      const text = Object.hasOwn(values, name) ? values[name] : undefined;
      if (text === undefined) throw source.errorAt(at, whyUnset(name, Object.keys(values)));
      spend(text.length);
      return escapeAroundReferences(text, at, before);
    };
    return fillVariables(value, valueOf, path);
  }

  private textOf(file: string, from: YamlSource, path: Path): string | undefined {
    if (this.opened.has(normalize(file))) return undefined;
    if (this.opened.size > MOST_FILES) {
      throw from.errorAt(path, `takes steps from more than ${MOST_FILES} files. Use fewer.`);
    }
    try {
      return this.read(file);
    } catch (error) {
      throw error instanceof InputError ? from.errorAt(path, error.message) : error;
    }
  }
}

export function scenarioSource(file: string, text: string, outline?: Outline): YamlSource {
  return new YamlSource(file, hideReferences(hideVariables(text)), outline);
}

function openFile(file: string, text: string) {
  const source = scenarioSource(file, text, outlineReadAhead(text));
  if (!isObject(source.value)) {
    throw source.errorAt([], 'a scenario is keys and values, such as `provider` and `steps`.');
  }
  const { shared, table, $schema, ...own } = source.value;
  return { source, own, ...source.parse(reuseSchema, { shared, table }) };
}

function whyUnset(name: string, known: string[]): string {
  const advice =
    known.length > 0
      ? suggest(name, known)
      : 'Give it in `table`, or in the `with` of a `use`. Only a config reads the environment.';
  return `\${${name}} is not set. ${advice}`;
}

/** Runs `work`, and adds to an error of the user's how the faulty line was reached. */
export function withContext<Result>(context: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${error.message} (${context})`) : error;
  }
}
