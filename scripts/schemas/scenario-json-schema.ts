import type { Provider } from '../../src/core/provider/provider.js';
import { httpFields, resultFieldsOf } from '../../src/runner/assertions/expect-schema.js';
import {
  controlModifiers,
  controls,
  modifiers,
  scenarioSchema,
} from '../../src/runner/scenario/scenario-schema.js';
import { vocabularyOf, type Verb } from '../../src/runner/scenario/vocabulary.js';
import { faultJsonSchema, jsonSchemaOf, ref, type JsonSchema } from './json-schema-of.js';

const ANY_STEP = 'any-step';

/** A scenario or a file of shared steps. Its `provider` decides which actions a step can name. */
export function scenarioJsonSchema(providers: readonly Provider[]): JsonSchema {
  const root = jsonSchemaOf(scenarioSchema(providers.map(({ name }) => name)));
  const verbsOf = (own: Provider) =>
    // `casino.` means whichever casino is configured, so each takes a turn as the preferred one.
    providers.flatMap((first) => [...vocabularyOf(own, [first, ...providers])]);
  const actions = providers.flatMap((provider) =>
    provider.actions.flatMap((action) => {
      const params = { ...jsonSchemaOf(action.params), description: action.summary };
      const type = action.params.safeParse({}).success ? ['object', 'null'] : 'object';
      const id = `${provider.name}.${action.name}`;
      return [
        [id, { ...params, type }],
        [`${id}-result`, resultSchema(resultFieldsOf(action))],
      ] as const;
    }),
  );
  const steps = [
    ...providers.map((own) => stepSchema(`${own.name}-step`, verbsOf(own))),
    stepSchema(ANY_STEP, providers.flatMap(verbsOf)),
  ];
  return {
    ...root,
    properties: { $schema: { type: 'string' }, ...root.properties },
    required: undefined,
    anyOf: [{ required: root.required }, { required: ['shared'], not: { required: ['steps'] } }],
    allOf: [
      ...providers.map(({ name }) => ({ if: playedAs([name]), then: withSteps(`${name}-step`) })),
      { if: playedAs(providers.map(({ name }) => name)), else: withSteps(ANY_STEP) },
    ],
    definitions: Object.fromEntries([
      ['fault', faultJsonSchema()],
      ['http-result', resultSchema(httpFields)],
      ...steps,
      ...actions,
    ]),
  };
}

/** What `expect` can hold beside a step. */
function resultSchema(fields: Record<string, string> | undefined): JsonSchema {
  if (!fields) return {};
  const limit = 'durationMs' in fields && {
    duration: 'The longest that the reply may take, such as 500ms.',
  };
  const properties = Object.entries({ ...fields, ...limit }).map(
    ([field, description]) => [field, { description }] as const,
  );
  return { properties: Object.fromEntries(properties), additionalProperties: false };
}

function playedAs(names: string[]): JsonSchema {
  const provider = { anyOf: [{ enum: names }, { type: 'array', contains: { enum: names } }] };
  return { required: ['provider'], properties: { provider: provider as JsonSchema } };
}

const listOf = (step: string): JsonSchema => ({ type: 'array', minItems: 1, items: ref(step) });

function withSteps(step: string): JsonSchema {
  return {
    properties: { steps: listOf(step), shared: { additionalProperties: listOf(step) } },
  };
}

function stepSchema(name: string, verbs: [string, Verb][]): [string, JsonSchema] {
  const meanings = new Map<string, Set<string>>();
  const bare = new Set(['drain', 'restart']);
  for (const [word, { provider, action }] of verbs) {
    meanings.set(word, (meanings.get(word) ?? new Set()).add(`${provider.name}.${action.name}`));
    if (action.params.safeParse({}).success) bare.add(word);
  }
  const actions = [...meanings].map(([word, ids]) => [word, either([...ids].map(ref))] as const);

  const beside = {
    ...jsonSchemaOf(modifiers).properties,
    ...jsonSchemaOf(controlModifiers).properties,
  };
  const own = Object.fromEntries(
    Object.entries(controls).map(([word, schema]) => [word, jsonSchemaOf(schema)]),
  );
  const nested = listOf(name);
  const properties = {
    ...beside,
    ...own,
    steps: { ...own.steps, ...nested },
    parallel: { ...own.parallel, ...nested },
    repeat: { ...own.repeat, properties: { ...own.repeat?.properties, steps: nested } },
    restart: { ...own.restart, type: ['object', 'null'], properties: { during: nested } },
    drain: { ...own.drain, type: ['object', 'null'] },
    // Beside an action it is about the result; alone, about the balances.
    expect: either([own.expect, beside.expect]),
    ...Object.fromEntries(actions),
  };
  const expecting = (results: string[]) => ({
    properties: { expect: either(results.map((id) => ref(`${id}-result`))) },
  });
  const dependencies = Object.fromEntries([
    ['http', expecting(['http'])] as const,
    ...[...meanings].map(([word, ids]) => [word, expecting([...ids])] as const),
  ]);
  const step = {
    if: { type: 'object' },
    then: {
      properties,
      // A table may fill in the action.
      patternProperties: { '^\\$\\{[\\w-]+\\}$': {} },
      additionalProperties: false,
      dependencies,
      if: { propertyNames: { enum: ['expect', 'as'] } },
      then: { properties: { expect: own.expect } },
    },
    else: { enum: [...bare] },
  };
  return [name, step as JsonSchema];
}

function either(schemas: unknown[]): unknown {
  return schemas.length === 1 ? schemas[0] : { anyOf: schemas };
}
