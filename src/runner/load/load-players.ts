import type { Account } from '../../core/audit/account.js';
import type { Balances } from '../../core/money/balances.js';
import { freePlay } from '../../core/provider/play.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Round } from '../../core/provider/traffic.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Scope } from '../../core/sandbox/scope.js';
import type { EnrolledPlayer } from '../players/enrolled-player.js';
import type { PlayerSpec } from '../scenario/scenario.js';
import { Ledger } from './ledger.js';

const FRESH_CASH = '10000';

/** One provider's traffic for one player. */
export interface Workload {
  provider: Provider;
  playRound: (round: Round) => Promise<void>;
}

export interface LoadPlayer {
  id: string;
  currency: string;
  account: Account;
  opening: Balances | undefined;
  ledger: Ledger;
  workloads: Workload[];
}

/** The players to ask for: `count` fresh ones, or as many existing ones as there are up to that. */
export function playersWanted(
  { settings }: Sandbox,
  providers: Provider[],
  count: number,
): Record<string, PlayerSpec> {
  const usual = { bonus: '0', exact: false };
  const least = groupsOf(providers).fewest.length;
  const specs = settings.hooks
    ? Array.from({ length: Math.max(count, least) }, () => ({ ...usual, cash: FRESH_CASH }))
    : settings.players
        .filter(({ currency }) => providers.some(({ traffic }) => !traffic.whyNot?.(currency)))
        .slice(0, count)
        .map(({ currency }) => ({ ...usual, currency, cash: '0' }));
  return Object.fromEntries(specs.map((spec, index) => [String(index), spec]));
}

/** Shares the players out among the providers. One whom no provider can take is left out. */
export async function openLoadPlayers(
  scope: Scope,
  providers: Provider[],
  players: EnrolledPlayer[],
): Promise<LoadPlayer[]> {
  const { fewest, most } = groupsOf(providers);
  let groups = players.length < most.length ? fewest : most;
  // Existing players are few, and in all currencies.
  if (!scope.sandbox.settings.hooks) groups = [providers];

  const loadPlayers: LoadPlayer[] = [];
  for (const [index, player] of players.entries()) {
    const { account } = player;
    const { currency, balances: opening } = account;
    const group = groups[index % groups.length] ?? [];
    const able = group.filter(({ traffic }) => !traffic.whyNot?.(currency));
    const workloads: Workload[] = [];
    for (const provider of able) {
      const playRound = await provider.traffic.open(freePlay(scope, player.at(provider)));
      workloads.push({ provider, playRound });
    }
    const id = able[0] && player.at(able[0]).id;
    if (id !== undefined) {
      loadPlayers.push({ id, currency, account, opening, ledger: new Ledger(), workloads });
    }
  }
  return loadPlayers;
}

/** A player at one provider shows whose calls go astray; one at several, whether they lock alike. */
function groupsOf(providers: Provider[]): { fewest: Provider[][]; most: Provider[][] } {
  const together = providers.filter(({ traffic }) => !traffic.playsApart);
  const apart = providers.filter(({ traffic }) => traffic.playsApart).map((one) => [one]);
  const alone = together.length > 1 ? together.map((one) => [one]) : [];
  const shared = together.length > 0 ? [together] : [];
  return { fewest: [...shared, ...apart], most: [...alone, ...shared, ...apart] };
}
