import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  amountInput,
  capitalise,
  check,
  currencyCode,
  defineAction,
  deliver,
  describeGap,
  duration,
  editParams,
  findForgery,
  flag,
  formatMoney,
  inCash,
  integer,
  isDisowned,
  SkipScenario,
  subunitOf,
  text,
  total,
  unknownPlayerId,
  type Amount,
  type Balances,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import { typesToTry } from '../bonus-types.js';
import { grantBody, matchOf, uuidFrom, type Offer } from '../build-calls.js';
import type { GrantCall } from '../call.js';
import { channel } from '../channel.js';
import { grantsOf, mayBeOpen } from '../housekeeping.js';
import { historyOf } from '../judging/bonus-history.js';
import { learnedIn } from '../learned.js';
import { rules } from '../rules.js';
import { bases, settings } from '../settings.js';
import { toSubunits } from '../subunits.js';
import { endsByItself, isSteady, worthOf } from '../terms.js';
import {
  accountOf,
  bodyParams,
  findGrant,
  grantRef,
  inScenario,
  isQuiet,
  note,
  resultOf,
  resumeAudit,
  withToken,
} from './common.js';
import { grantFields } from './result-fields.js';
import { waitForWebhook } from './wait-for-webhook.js';

const params = z.strictObject({
  type: z
    .enum(['no_deposit', 'deposit_match', 'reload', 'free_spins', 'cashback'])
    .optional()
    .describe('By default `ucrm.bonusType` or, in a scenario, the first that the wallet supports.'),
  amount: amountInput.prefault('10').describe("The bonus's worth or, with `deposit`, its cap."),
  multiplier: integer(0, 1000).default(30).describe('How many times the basis must be staked.'),
  basis: z.enum(bases).default('bonus'),
  maxBet: amountInput.optional().describe('A larger stake forfeits the bonus.'),
  expiresIn: duration.prefault('30d').describe('In real time.'),
  deposit: amountInput.optional().describe('The deposit that a match or a reload is for.'),
  percent: integer(1, 1000)
    .default(100)
    .describe('Of the deposit or, for cashback, of the losses.'),
  spins: integer(1, 10_000).default(10).describe('How many free spins share the worth.'),
  by: z.enum(['manual', 'api', 'journey', 'campaign', 'auto']).default('manual'),
  ref: text.optional().describe('Who or what made the grant.'),
  id: text.optional().describe('A name for the grant id. Two steps with one name share the id.'),
  idForm: z
    .enum(['random', 'digits'])
    .default('random')
    .describe(
      "With `digits`, a scenario's named ids are UUIDs of digits only, alike but for the last four.",
    ),
  ...bodyParams,
  currency: currencyCode.optional().describe("Send this currency in place of the player's."),
  unknownPlayer: flag.default(false).describe('Send an id that nobody has.'),
  rawAmount: text
    .refine((typed) => !/^\d+$/.test(typed), 'is a valid amount. Give it as `amount`')
    .optional()
    .describe('An invalid amount_subunit to send, such as -500.'),
});

type Params = z.output<typeof params>;

const grant = defineAction({
  name: 'grant',
  summary: 'Give the player a bonus. In a scenario, wait for one that is pending to be credited.',
  params,
  result: grantFields,
  async run(given, genuine) {
    let play = withToken(genuine, given.token);
    const types = given.type ? [given.type] : typesToTry(play.scope);
    const typeIsFree = !given.type && inScenario(play);
    // A wallet that is known to support the type may give that code for whatever else is amiss.
    const isAmiss =
      accountOf(play).blocked ||
      given.unknownPlayer ||
      (given.rawAmount ?? given.currency) !== undefined;
    for (const type of types) {
      const result = await sendGrant(play, buildGrant(given, type, play, typeIsFree));
      const isUnsupported = learnedIn(play.scope).unsupported.delete(result.id);
      if (!isUnsupported || (isAmiss && type === learnedIn(play.scope).bonusType)) return result;
      play = { ...play, gate: undefined };
    }
    throw new SkipScenario(`The wallet does not support this bonus as ${types.join(' or ')}.`);
  },
});

const resend = defineAction({
  name: 'resend',
  summary: 'Deliver an earlier grant to the wallet again, signed afresh.',
  params: z.strictObject({ of: grantRef, ...editParams }),
  result: grantFields,
  async run({ of }, play) {
    const { call } = await findGrant(play, of);
    return sendGrant(play, () => call);
  },
});

export const grantActions = [grant, resend];

function buildGrant(given: Params, type: Offer['type'], play: Play, typeIsFree: boolean) {
  const { id, currency } = play.player;
  const recipient = {
    id: given.unknownPlayer ? unknownPlayerId(play) : id,
    currency: given.currency ?? currency,
  };
  const offer = offerOf(given, type, play, recipient.currency);
  const grantedBy = { kind: given.by, ref: given.ref ?? randomUUID() };
  const { oddJson, rawAmount, token } = given;
  // A wallet may remember the id under which it refused another type.
  const isFallback = typeIsFree && type !== settings.of(play.scope.sandbox).bonusType;
  const grantId = grantIdOf(play, given, isFallback ? type : '');
  return (tx: Transaction): GrantCall => ({
    action: 'grant',
    label: play.name === undefined ? 'the grant' : `grant ${play.name}`,
    player: { id, currency },
    body: grantBody(tx, grantId, recipient, offer, grantedBy),
    rawAmount:
      rawAmount && (/^-?[1-9]\d*(\.\d+)?$/.test(rawAmount) ? rawAmount : JSON.stringify(rawAmount)),
    oddJson,
    forgesToken: token && true,
    typeIsFree: typeIsFree || undefined,
  });
}

function grantIdOf(play: Play, { id: name, idForm }: Params, suffix: string): string {
  if (name === undefined) return randomUUID();
  if (!inScenario(play)) return name;
  if (idForm === 'random') return uuidFrom(play.idFor(name + suffix));
  const id = uuidFrom(play.idFor(suffix)).slice(0, -4) + uuidFrom(name).slice(-4);
  return id.replace(/[a-f]/g, (letter) => String(parseInt(letter, 16) % 10));
}

function offerOf(given: Params, type: Offer['type'], play: Play, currency: string): Offer {
  const { multiplier, basis, percent, spins, expiresIn: expiresInMs } = given;
  const { eligibleGames } = settings.of(play.scope.sandbox);
  const amount = play.amount(given.amount, 'win');
  const maxBet = given.maxBet && play.amount(given.maxBet);
  const offer = { type, amount, multiplier, basis, maxBet, expiresInMs };
  switch (type) {
    case 'no_deposit':
      return { ...offer, config: { amount: toSubunits(amount, currency), currency } };
    case 'cashback':
      return { ...offer, config: { percent, window_days: 7, min_loss: 0 } };
    case 'free_spins': {
      const each = amount / BigInt(spins) / subunitOf(currency) || 1n;
      const config = {
        count: spins,
        value_per_spin: Number(each),
        currency,
        eligible_games: eligibleGames,
      };
      return { ...offer, amount: each * BigInt(spins) * subunitOf(currency), config };
    }
    default: {
      const deposit = given.deposit
        ? play.amount(given.deposit)
        : depositFor(amount, percent, currency);
      return { ...offer, ...matchOf(currency, deposit, percent, amount) };
    }
  }
}

/** The smallest deposit that earns the whole amount. */
function depositFor(amount: Amount, percent: number, currency: string): Amount {
  const step = subunitOf(currency) * BigInt(percent);
  return ((amount * 100n + step - 1n) / step) * subunitOf(currency);
}

async function sendGrant(play: Play, build: (tx: Transaction) => GrantCall) {
  await resumeAudit(play);
  const before = (await isQuiet(play)) ? accountOf(play).balances : undefined;
  const delivered = await deliver(play, channel, build);
  const { reply } = delivered;
  const call = delivered.call as GrantCall;
  const id = call.body.grant_id;
  // A bonus may rightly stay pending for as long as another is open.
  const isAlone = async () =>
    (await grantsOf(play)).every((other) => other.id === id || !mayBeOpen(other));
  if (
    reply?.granted?.status === 'pending' &&
    inScenario(play) &&
    !findForgery(play.faults) &&
    !isDisowned(call) &&
    (await isAlone())
  ) {
    await waitForWebhook(play, id, 'bonus.credited');
    if (before && isSteady(call) && isAsAsked(call)) await auditCredit(play, call, total(before));
  }
  if (before && reply?.outcome === 'accepted' && endsByItself(call.body.template)) {
    await notePooling(play, call, before);
  }
  const { platform_bonus_id: bonusId, status } = reply?.granted ?? {};
  return { id, ...resultOf(reply), bonusId, status };
}

/** A bonus that is still running, and has raised the cash, is kept in no balance of its own. */
async function notePooling(play: Play, { body }: GrantCall, before: Balances): Promise<void> {
  const account = accountOf(play);
  const now = account.seesBonus ? await account.read?.(before) : undefined;
  const isRunning = Date.now() < Date.parse(body.template.expires_at);
  historyOf(account).isPooled = isRunning && now !== undefined && now.cash > before.cash;
}

function isAsAsked({ body, player, rawAmount }: GrantCall): boolean {
  return (
    body.player_external_id === player.id &&
    body.template.currency === player.currency &&
    rawAmount === undefined
  );
}

/** The auditor stood aside while the grant was pending. Now that it is credited, it goes on. */
async function auditCredit(play: Play, call: GrantCall, before: Amount): Promise<void> {
  const account = accountOf(play);
  const after = play.scope.halted ? undefined : await account.resume();
  if (!after) return;
  const { currency } = account;
  const expected = before + worthOf(call);
  const worth = formatMoney(worthOf(call), currency);
  const problem = `${capitalise(call.label)} was reported as credited, but the funds did not rise by ${worth}.`;
  const credited = check(rules.grantCredited, total(after) === expected, problem);
  const detail = describeGap(inCash(expected), inCash(total(after)), currency);
  await note(play, `the credit of ${call.label}`, [{ ...credited, detail }]);
}
