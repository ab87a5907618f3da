import {
  amountOf,
  currencyOf,
  INCOMPLETE,
  isObject,
  textOf,
  wordOf,
  type Fields,
  type LoggedRequest,
  type RecordedCall,
  type Recorder,
} from '../../src/core/index.js';
import { inMajorUnits } from './subunits.js';

const TYPES = ['no_deposit', 'deposit_match', 'reload', 'free_spins', 'cashback'];
const STATUS_ROUTE = /\/v1\/bonuses\/(?!grant\b|cancel\b)([^\s"'/?\\]+)/;

export const recorder: Recorder = {
  marker: /grant_id|v1\\?\/bonuses/,
  playerField: 'player_external_id',
  read(request) {
    const { fields, route } = request;
    const id = textOf(fields, 'grant_id');
    if (id !== undefined && isObject(fields.template)) return grantOf(id, request);
    const bonusId = textOf(fields, 'platform_bonus_id');
    // A webhook names both ids too, and may have a reason.
    const isWebhook = 'event' in fields || 'player_external_id' in fields;
    if (id !== undefined && bonusId !== undefined && 'reason' in fields && !isWebhook) {
      // A reason in free text might name someone.
      const reason = /^[a-z_]{1,30}$/.exec(textOf(fields, 'reason') ?? '')?.[0];
      return {
        action: 'cancel',
        alias: aliasOf(bonusId),
        parents: [{ action: 'grant', id }],
        params: { reason },
      };
    }
    const asked = STATUS_ROUTE.exec(route)?.[1];
    if (asked === undefined) return undefined;
    return { action: 'status', parents: [{ action: 'grant', id: `bonus ${asked}` }] };
  },
  revise(turns) {
    for (const step of turns.flat()) {
      // A status query may have been tied to its grant by way of a cancellation.
      step.of = step.of.map((parent) => parent.of[0] ?? parent);
    }
    return turns;
  },
};

/** As a status query spells it. By way of UTF-8, as half of a surrogate pair cannot be encoded. */
function aliasOf(bonusId: string): string {
  return `bonus ${encodeURIComponent(Buffer.from(bonusId).toString())}`;
}

function grantOf(
  id: string,
  { fields, reply, httpStatus = 200 }: LoggedRequest,
): RecordedCall | typeof INCOMPLETE {
  const template = fields.template as Fields;
  const { wagering, config } = template;
  const playerId = textOf(fields, 'player_external_id');
  const currency = currencyOf(template);
  const subunits = textOf(template, 'amount_subunit');
  if (playerId === undefined || currency === undefined || subunits === undefined) return INCOMPLETE;

  const money = (from: unknown, name: string) =>
    inMajorUnits(/^\d{1,15}$/.exec(textOf(from, name) ?? '')?.[0], currency);
  const count = (from: unknown, name: string, least: number, most: number) => {
    const value = Number(textOf(from, name));
    return Number.isInteger(value) && value >= least && value <= most ? value : undefined;
  };
  const amount = money(template, 'amount_subunit');
  const bonusId = textOf(reply, 'platform_bonus_id');
  return {
    action: 'grant',
    id,
    alias: bonusId && aliasOf(bonusId),
    playerId,
    currency,
    amount,
    change: { bonus: amountOf(amount ?? '0') },
    outcome: httpStatus >= 400 ? 'not-accepted' : undefined,
    params: {
      rawAmount:
        amount === undefined ? /^-?[\d.]{0,20}[.-]\d{1,20}$/.exec(subunits)?.[0] : undefined,
      type: wordOf(template, 'type', TYPES),
      multiplier: count(wagering, 'multiplier', 0, 1000),
      basis: wordOf(wagering, 'basis', ['bonus_plus_deposit']),
      maxBet: money(wagering, 'max_bet_subunit'),
      deposit: money(config, 'deposit_amount'),
      percent: count(config, 'match_percent', 1, 1000) ?? count(config, 'percent', 1, 1000),
      spins: count(config, 'count', 1, 10_000),
      by: wordOf(fields.granted_by, 'kind', ['api', 'journey', 'campaign', 'auto']),
    },
  };
}
