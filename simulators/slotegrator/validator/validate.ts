import {
  Account,
  formatMoney,
  freePlay,
  inCash,
  InputError,
  limitOf,
  playerScopes,
  SkipScenario,
  subunitOf,
  type Amount,
  type Halt,
  type JournalEntry,
  type Play,
  type Player,
  type Sandbox,
} from '../../../src/core/index.js';
import { moveBalance } from '../../casino/cashier/move-balance.js';
import { readBalance } from '../../casino/cashier/read-balance.js';
import { casino } from '../channel.js';
import type { ApiSchemas } from '../specs.js';
import { playSequence } from './play-sequence.js';
import { SMALLEST_BALANCE } from './sequence.js';

type Validation = ApiSchemas['Validation'];

/** Plays the sequence under audit in a scope of its own, and puts the balance back. */
export async function validate(sandbox: Sandbox, player: Player): Promise<Validation> {
  const scope = await sandbox.openScope();
  const play = withinLimits(freePlay(scope, player));
  const account = new Account(player.currency, async (lastKnown) => {
    const cash = await readBalance(casino, play, lastKnown?.cash);
    return cash === undefined ? undefined : inCash(cash);
  });
  const log: string[] = [];
  let logged = 0;
  const report = async (heading: string, halt: Halt | undefined) => {
    const entries = (await scope.transact((tx) => tx.journal.read())).slice(logged);
    logged += entries.length;
    log.push(heading, ...entries.flatMap(linesOf));
    if (halt) log.push(`${halt.cause === 'skip' ? 'skipped' : 'failed'}: ${halt.reason}`);
  };

  try {
    await claimPlayer(play);
    await scope.enrol([player.id], account);
    const opening = (await account.resume())?.cash;
    if (opening === undefined) {
      await report('Reading the balance', { cause: 'fault', reason: scope.halted?.reason ?? '' });
    } else {
      const smallest = SMALLEST_BALANCE * subunitOf(player.currency);
      if (opening < smallest) await setBalance(play, account, smallest);
      await playSequence(play, report);
      await report('Putting the balance back', await setBalance(play, account, opening));
    }
  } finally {
    const entries = await scope.close();
    await sandbox.root.transact(async (tx) => {
      for (const entry of entries) await tx.journal.append(entry);
    });
  }
  const success = !log.some((line) => line.startsWith('failed:'));
  return { success, log: log.map((line) => sandbox.redactor.text(line)) };
}

/** Two audits of one player at once would each blame the wallet for the other's calls. */
function claimPlayer({ scope, player }: Play): Promise<void> {
  return scope.transact(async (tx) => {
    if (tx.sandbox.openScopes.has((await tx.records.get(playerScopes, player.id)) ?? '')) {
      throw new InputError(
        `${player.id} is in a scenario or a validation. Try again when it ends.`,
      );
    }
    await tx.records.put(playerScopes, player.id, scope.id);
  });
}

function withinLimits(play: Play): Play {
  const { scope, player } = play;
  return {
    ...play,
    amount(input, use) {
      const amount = play.amount(input, use);
      if (!use || amount <= (limitOf(scope.sandbox.settings, use, player.currency) ?? amount)) {
        return amount;
      }
      throw new SkipScenario(`The ${use} is above the configured limit.`);
    },
  };
}

async function setBalance(play: Play, account: Account, target: Amount): Promise<Halt | undefined> {
  const before = await account.resume();
  if (before) await moveBalance(casino, play, before.cash, target);
  if (before && (await account.resume())?.cash === target) return undefined;
  const wanted = formatMoney(target, play.player.currency);
  return { cause: 'skip', reason: `The balance could not be brought to ${wanted}.` };
}

function linesOf({ label, findings, housekeeping, response, balances }: JournalEntry): string[] {
  if (findings.length === 0) {
    if (housekeeping === true || !response) return [];
    return [`ok: ${label}${balances ? `, leaving ${balances.cash}` : ''}`];
  }
  return findings.map(
    ({ level, rule, message }) =>
      `${level === 'must' ? 'failed' : 'warning'}: ${message} (${rule})`,
  );
}
