import { randomUUID } from 'node:crypto';
import type { Database } from '../database/database.js';
import type { Ledger } from '../ledger/ledger.js';
import type { Account } from '../ledger/player.js';
import type { BonusLife } from './bonus-life.js';
import type { BonusRules, GrantRefusal } from './bonus-rules.js';
import { findBonus, findOpenBonuses, insertBonus, type Bonus, type BonusTerms } from './bonus.js';

export type GrantResult = { bonus: Bonus } | { refusal: GrantRefusal };

/** Bonuses as a CRM sees them, in no provider's words. */
export interface Bonuses {
  grant: (terms: BonusTerms) => Promise<GrantResult>;
  find: (id: string) => Promise<Bonus | undefined>;
  cancel: (id: string, reason: string) => Promise<Bonus | undefined>;
  expireDue: () => Promise<void>;
}

interface BonusParts {
  database: Database;
  ledger: Ledger;
  rules: BonusRules;
  life: BonusLife;
}

const expiriesPerSweep = 100;

export function createBonuses({ database, ledger, rules, life }: BonusParts): Bonuses {
  async function grant(account: Account, terms: BonusTerms): Promise<GrantResult> {
    // Before any guard: a repeat is a repeat even if the player has been blocked since.
    if (await findBonus(account.sql, 'grant_id', terms.grantId)) return { refusal: 'duplicate' };
    const open = await findOpenBonuses(account);
    const refusal = rules.checkGrant(account.player, terms, open);
    if (refusal) return { refusal };

    const bonus: Bonus = {
      ...terms,
      id: randomUUID(),
      status: 'pending',
      wagered: 0n,
      progress: 0n,
      won: 0n,
      position: (open.at(-1)?.position ?? 0) + 1,
    };
    if (!(await insertBonus(account, bonus))) return { refusal: 'duplicate' };
    return { bonus: await life.credit(account, bonus) };
  }

  /** The bonus is read again under its player's lock, as a bet may have ended it meanwhile. */
  async function end(id: string, ending: 'cancelled' | 'expired', reason?: string) {
    const seen = await findBonus(database.sql, 'id', id);
    if (!seen) return undefined;
    return ledger.withPlayer(seen.playerId, async (account) => {
      const bonus = await findBonus(account.sql, 'id', id);
      return bonus && life.end(account, bonus, ending, reason);
    });
  }

  return {
    async grant(terms) {
      const result = await ledger.withPlayer(terms.playerId, (account) => grant(account, terms));
      return result ?? { refusal: 'unknown-player' };
    },

    find: (id) => findBonus(database.sql, 'id', id),

    cancel: (id, reason) => end(id, 'cancelled', reason),

    async expireDue() {
      const due = await database.sql
        .selectFrom('bonuses')
        .select('id')
        .where('status', '=', 'active')
        .where('expires_at_ms', '<=', Date.now())
        .limit(expiriesPerSweep)
        .execute();
      for (const { id } of due) await end(id, 'expired');
    },
  };
}
