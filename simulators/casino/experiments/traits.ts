import { fitsCurrency, formatAmount, parseAmount } from '../../../src/core/index.js';
import { freshId, type CasinoCall, type MoneyCall } from '../call.js';
import { plainStake } from '../cashier/calls.js';
import type { Trial } from './play-trial.js';

/** One way in which a call differs from the plainest of its kind. */
export interface Trait {
  /** The same for traits that a wallet will treat alike. */
  key: string;
  /** Makes a call that has this trait and no other. */
  trial: () => Trial;
  /** A refusal of it can only come from the check of the signature. */
  ofSigning?: boolean;
  /** Its trial may be refused for a limit on stakes, so only a wrong recipe convicts it. */
  needsRecipe?: boolean;
  /** Its trial has an unknown field, and so says nothing of a wallet that refuses those. */
  needsUnknownField?: boolean;
}

export const UNKNOWN_FIELD = 'an unknown field';

export function traitsOf(call: CasinoCall): Trait[] {
  const { action, omit = [], type, unknownGame } = call;
  const having = (key: string, unusual: Trial['unusual'], rest?: Partial<Trait>): Trait => ({
    key,
    trial: () => ({ action, unusual }),
    ...rest,
  });
  const extra = Object.entries(call.extra ?? {});
  const names = extra.map(([name]) => name).sort();
  const inExtra = { ofSigning: true, needsUnknownField: true };
  const traits = [
    extra.length > 0 && having(UNKNOWN_FIELD, { extra: { note: 'x' } }),
    names.some((name) => /[^a-z]/.test(name)) &&
      having(
        `the names ${names.join()}`,
        { extra: Object.fromEntries(names.map((name) => [name, 'x'])) },
        inExtra,
      ),
    extra.some(([, value]) => value === '') &&
      having('an empty value', { extra: { note: '' } }, inExtra),
    ...textTraits(call),
    ...omit.map((name) => having(`no ${name}`, { omit: [name] })),
    type !== undefined &&
      type !== action &&
      action !== 'refund' &&
      having(`the type ${type}`, {
        type,
        campaign: 'campaign' in call ? call.campaign : undefined,
      }),
    unknownGame === true && having('an unknown game', { unknownGame }),
    call.action !== 'balance' && amountTrait(call),
  ];
  return traits.filter((trait) => !!trait);
}

/** The call with all that `traitsOf` finds in it made plain. */
export function withoutTraits<Call extends CasinoCall>(call: Call): Call {
  const plain = {
    ...call,
    extra: undefined,
    omit: undefined,
    type: undefined,
    unknownGame: undefined,
  };
  if (call.action === 'balance') return plain;
  const amount = formatAmount(plainStake(call.player.currency), call.player.currency);
  return { ...plain, amount };
}

/** Text is signed alike in every field and call, so it is tried in the round of a bet. */
function textTraits(call: CasinoCall): Trait[] {
  const ids =
    call.action === 'balance' ? [] : [call.transactionId, call.roundId, call.parentId ?? ''];
  const texts = [...ids, ...Object.values(call.extra ?? {}).map(String)];
  const odd = [
    ...new Set(
      texts
        .map((text) => text.trim())
        .join('')
        .match(/[^\w.~-]/gu),
    ),
  ]
    .sort()
    .join('');
  const endings = [
    texts.some((text) => text.includes('~')) && '~',
    texts.some((text) => text !== text.trim()) && ' ',
    odd !== '' && `${odd}.`,
  ];
  return endings
    .filter((ending) => ending !== false)
    .map((ending) => ({
      key: `the text ${ending}`,
      trial: () => ({ action: 'bet', unusual: { roundId: freshId() + ending } }),
    }));
}

function amountTrait({
  action,
  amount: written,
  player: { currency },
}: MoneyCall): Trait | undefined {
  const amount = parseAmount(written) ?? 0n;
  const sending = (key: string, text: string): Trait => ({
    key,
    trial: () => ({ action, amount: parseAmount(text), unusual: { amount: text } }),
  });
  if (amount === 0n) return sending(`the amount ${written}`, written);
  const plain = formatAmount(plainStake(currency), currency);
  if (!fitsCurrency(amount, currency)) {
    return sending('more decimals', `${plain}${plain.includes('.') ? '' : '.'}01`);
  }
  return /\.\d*0$/.test(written)
    ? { ...sending('a trailing zero', `${plain.slice(0, -1)}0`), needsRecipe: true }
    : undefined;
}
