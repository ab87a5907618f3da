import { z } from 'zod';
import { currencyCode, decimal, headerText, httpUrl, text } from '../input/fields.js';
import { parseInput, type Complain } from '../input/parse-input.js';
import { suggest } from '../input/suggest.js';
import type { ProviderSettings } from '../provider/provider-settings.js';
import { generalRules } from '../rules/general-rules.js';
import type { Rule } from '../rules/rule.js';
import { operatorApis } from './operator-apis.js';

const identity = z.strictObject({
  id: text.optional(),
  sessionId: text.optional().describe('A game session that the wallet launched itself.'),
  token: text.optional().describe('What the player presents when placing a sports bet.'),
});

const limit = z.union([decimal, z.record(currencyCode, decimal)]);

const general = {
  hooks: z
    .strictObject({ url: httpUrl, token: headerText.optional() })
    .optional()
    .describe("The wallet's test hooks, which give each scenario a fresh player."),
  apis: operatorApis,
  currency: currencyCode.optional().describe('For fresh players, where a scenario names none.'),
  unknownPlayerId: text.optional().describe("An id in the operator's format that nobody has."),
  maxStake: limit.optional().describe('The largest stake: one amount, or one per currency.'),
  maxWin: limit.optional().describe('The largest win: one amount, or one per currency.'),
  rules: z
    .record(z.string(), z.enum(['must', 'should', 'off']))
    .default({})
    .describe('Other levels for rules, by id.'),
};

/** What the settings need to know of a provider. */
interface Configurable {
  name: string;
  rules: Rule[];
  settings: ProviderSettings;
}

export type Identity = z.output<typeof identity>;

/** A test account that the wallet already has. */
export interface ExistingPlayer extends Identity {
  id: string;
  currency: string;
  /** Where a provider knows the player by another id, session or token. */
  byProvider: Record<string, Identity | undefined>;
}

/** Everything that makes one sandbox differ from another. Plain JSON. */
export type SandboxSettings = z.output<z.ZodObject<typeof general>> & {
  players: ExistingPlayer[];
  /** The sections of the configured providers. `ProviderSettings.of` gives one its type. */
  providers: Record<string, { walletUrl: string }>;
};

export function allRules(providers: readonly Configurable[]): Rule[] {
  return [...Object.values(generalRules), ...providers.flatMap(({ rules }) => rules)];
}

/** The keys of a config that describe a sandbox. */
export function settingsShape(providers: readonly Configurable[]) {
  const each = <Schema>(schemaOf: (provider: Configurable) => Schema) =>
    Object.fromEntries(providers.map((provider) => [provider.name, schemaOf(provider)]));
  const player: z.ZodType<object> = identity
    .extend(each(() => identity.optional()))
    .extend({ id: text, currency: currencyCode });
  return {
    ...each(({ settings }) => settings.schema.optional()),
    ...general,
    players: z.array(player).default([]).describe('Existing test accounts, for want of hooks.'),
  };
}

function settingsSchema(providers: readonly Configurable[]) {
  const ruleIds = allRules(providers).map(({ id }) => id);
  return z.strictObject(settingsShape(providers)).superRefine(({ rules }, context) => {
    for (const id of Object.keys(rules).filter((key) => !ruleIds.includes(key))) {
      const message = `is not a rule. ${suggest(id, ruleIds)}`;
      context.addIssue({ code: 'custom', path: ['rules', id], message });
    }
  });
}

// A service reads the settings of all its sandboxes as it starts.
const schemas = new WeakMap<readonly Configurable[], ReturnType<typeof settingsSchema>>();

/** Reads a sandbox's settings as a config file spells them. */
export function parseSettings(
  providers: readonly Configurable[],
  value: unknown,
  complain?: Complain,
): SandboxSettings {
  const schema = schemas.get(providers) ?? settingsSchema(providers);
  schemas.set(providers, schema);
  const parsed = parseInput(schema, value, complain);
  const { hooks, apis, currency, unknownPlayerId, maxStake, maxWin, rules } = parsed;
  const sections = <Section>(holder: object) =>
    Object.fromEntries(
      Object.entries(holder).filter(
        ([key, section]) => section !== undefined && providers.some(({ name }) => name === key),
      ),
    ) as Record<string, Section>;
  const players = parsed.players.map((player) => {
    const { id, currency, sessionId, token } = player as Omit<ExistingPlayer, 'byProvider'>;
    return { id, currency, sessionId, token, byProvider: sections<Identity>(player) };
  });
  return {
    hooks,
    apis,
    currency,
    unknownPlayerId,
    maxStake,
    maxWin,
    rules,
    players,
    providers: sections(parsed),
  };
}
