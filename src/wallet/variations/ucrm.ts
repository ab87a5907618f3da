import type { components } from '../../generated/ucrm-wallet.js';
import { pause } from '../alterations/pause.js';
import { replacing } from '../alterations/replacing.js';
import { omittingEvents } from '../alterations/rewriting.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { findBonus, findOpenBonuses, type Bonus } from '../bonuses/bonus.js';
import type { AppliedPlay } from '../casino/casino.js';
import type { Account } from '../ledger/player.js';
import { logFailure } from '../log-failure.js';
import { UcrmRefusal } from '../ucrm/ucrm-replies.js';
import type { Alteration, Foundation } from '../wallet-parts.js';

const providers = ['ucrm'];

const laterMs = 60;
const mostCallsPerSecond = 20;

/** Does something to a bonus after the reply has gone, as a queue's consumer would. */
function later(
  foundation: Foundation,
  { id, playerId }: Bonus,
  work: (account: Account, bonus: Bonus) => Promise<unknown>,
) {
  const run = () =>
    foundation.ledger.withPlayer(playerId, async (account) => {
      const bonus = await findBonus(account.sql, 'id', id);
      return bonus && work(account, bonus);
    });
  pause(laterMs, foundation).then(run).catch(logFailure);
}

const creditLater = replacing('bonusLife', ({ credit, end }, foundation) => ({
  credit(_account, bonus) {
    later(
      foundation,
      bonus,
      async (account, now) => now.status === 'pending' && credit(account, now),
    );
    return Promise.resolve(bonus);
  },
  end(account, bonus, ending, reason) {
    if (ending !== 'cancelled') return end(account, bonus, ending, reason);
    later(foundation, bonus, (locked, now) => end(locked, now, ending, reason));
    return Promise.resolve(bonus);
  },
}));

function offering(types: string[]): Alteration {
  return replacing('ucrm', ({ readGrant }) => ({
    readGrant(json) {
      const terms = readGrant(json);
      if (types.includes((json as components['schemas']['Grant']).template.type)) return terms;
      throw new UcrmRefusal(400, 'TEMPLATE_NOT_SUPPORTED', 'This bonus type is not offered.');
    },
  }));
}

const renameTotal = (json: string) => json.replace('total_wagered_subunit', 'total_wagered');

export const ucrmVariations = sharesFor(providers, [
  { name: 'required-hooks-only', alter: replacing('hooks', () => ({ deposit: undefined })) },
  {
    name: 'bonus-asynchronous',
    summary: 'Grants and cancellations take effect after the reply',
    alter: creditLater,
  },
  {
    name: 'bonus-unknown-while-pending',
    summary: 'A pending bonus is not found until it is credited',
    alter: [
      creditLater,
      replacing('ucrm', ({ described, refused }) => ({
        described: (bonus) =>
          bonus.status === 'pending'
            ? refused(new UcrmRefusal(404, 'NOT_FOUND', 'There is no such bonus yet.'))
            : described(bonus),
      })),
    ],
  },
  {
    name: 'bonus-other-spelling',
    summary: 'Errors are wrapped, signatures start with v1=, and the total is called total_wagered',
    alter: [
      replacing('ucrm', ({ refused, described }) => ({
        refused: (refusal) => ({
          status: refusal.status === 401 ? 403 : refusal.status,
          body: { error: refused(refusal).body },
        }),
        described: (bonus) => ({
          status: 200,
          body: JSON.parse(renameTotal(JSON.stringify(described(bonus).body))) as object,
        }),
      })),
      replacing('ucrmSender', ({ address }) => ({
        address(message) {
          const signedMessage = address({ ...message, body: renameTotal(message.body) });
          const signature = signedMessage.headers['X-UCRM-Signature'];
          if (signature) signedMessage.headers['X-UCRM-Signature'] = `v1=${signature}`;
          return signedMessage;
        },
      })),
    ],
  },
  {
    name: 'bonus-few-templates',
    summary: 'Free spins and cashback are not supported',
    alter: offering(['no_deposit', 'deposit_match', 'reload']),
  },
  {
    name: 'bonus-deposit-match-only',
    summary: 'No bonus but a deposit match is supported',
    alter: offering(['deposit_match']),
  },
  {
    name: 'adapter-rate-limited',
    summary: 'UCRM’s adapter answers 429, with Retry-After, beyond 20 calls a second',
    alter: replacing('ucrm', ({ sign, refused }) => {
      let window = { second: 0, calls: 0 };
      return {
        sign(request) {
          const second = Math.floor(Date.now() / 1000);
          window = { second, calls: window.second === second ? window.calls + 1 : 1 };
          if (window.calls <= mostCallsPerSecond) return sign(request);
          throw new UcrmRefusal(429, 'RATE_LIMITED', 'There are too many calls.');
        },
        refused: (refusal) => ({
          ...refused(refusal),
          headers: refusal.status === 429 ? { 'Retry-After': '1' } : undefined,
        }),
      };
    }),
  },
  {
    name: 'events-settled-only',
    summary: 'Play is reported by bet_settled alone',
    alter: omittingEvents(['bet_placed', 'bet_won']),
  },
  {
    name: 'events-never-settled',
    summary: 'Play is reported by bet_placed and bet_won alone',
    alter: omittingEvents(['bet_settled']),
  },
  {
    name: 'bonus-one-at-a-time',
    summary: 'A player has one bonus at a time, and one that has ended cannot be cancelled',
    alter: [
      replacing('bonusRules', ({ checkGrant }) => ({
        checkGrant: (player, terms, open) =>
          checkGrant(player, terms, open) ?? (open.length > 0 ? 'too-many-bonuses' : undefined),
      })),
      replacing('ucrm', ({ cancelled, refused }) => ({
        cancelled: (bonus) =>
          bonus.status === 'cancelled'
            ? cancelled(bonus)
            : refused(new UcrmRefusal(409, 'BONUS_ENDED', 'The bonus has ended.')),
      })),
    ],
  },
  {
    name: 'bonus-replaced',
    summary: 'A new bonus forfeits the one before it',
    alter: replacing('bonusLife', ({ credit, end }) => ({
      async credit(account, bonus) {
        for (const open of await findOpenBonuses(account)) {
          if (open.id !== bonus.id) await end(account, open, 'forfeited', 'replaced');
        }
        return credit(account, bonus);
      },
    })),
  },
  {
    name: 'bonus-money-kept',
    summary: 'What is left of a bonus becomes cash, unless it expires',
    alter: replacing('bonusRules', ({ changeAtEnd }) => ({
      changeAtEnd: (ending, left) => changeAtEnd(ending === 'expired' ? ending : 'completed', left),
    })),
  },
  {
    name: 'bonus-max-bet-refused',
    summary: 'A bet above a bonus’s maximum is refused',
    alter: wrapPlay(async (play, next, { ledger }) => {
      const isOver = await ledger.withPlayer(play.playerId, async (account) => {
        if (play.kind !== 'bet' || (await ledger.findRepeat(account.sql, play))) return false;
        const open = await findOpenBonuses(account);
        return open.some(({ maxBet }) => maxBet !== undefined && play.amount > maxBet);
      });
      return isOver ? { refusal: 'over-limit' } : next(play);
    }),
  },
  {
    name: 'bonus-counts-when-settled',
    summary: 'A bet counts when its round is paid, refunded or not',
    alter: {
      wagering(count) {
        const waiting = new Map<string, AppliedPlay[]>();
        return async (account, applied) => {
          const { kind, playerId, roundId = '' } = applied.transaction;
          const round = `${playerId}:${roundId}`;
          const bets = waiting.get(round) ?? [];
          if (kind === 'bet' && (await findOpenBonuses(account)).length > 0) {
            waiting.set(round, [...bets, applied]);
          } else if (kind === 'win') {
            waiting.delete(round);
            for (const bet of bets) await count(account, bet);
          }
        };
      },
    },
  },
]);
