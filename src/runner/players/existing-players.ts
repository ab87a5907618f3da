import { Account } from '../../core/audit/account.js';
import { SkipScenario } from '../../core/errors.js';
import { amountOf, fitsCurrency, formatMoney, type Amount } from '../../core/money/amount.js';
import { inCash } from '../../core/money/balances.js';
import { freePlay, type Player } from '../../core/provider/play.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Scope } from '../../core/sandbox/scope.js';
import { describeExchange } from '../problems/describe-exchange.js';
import type { PlayerSpec } from '../scenario/scenario.js';
import { OtherCurrencies } from './other-currencies.js';
import { playerAt } from './player-for.js';
import { PlayerPool, type PooledPlayer } from './player-pool.js';
import type { PlayerNeeds, PlayerSource, EnrolledPlayer } from './enrolled-player.js';
import { PlayerCashier } from './player-cashier.js';

const LAST_CALLS_SHOWN = 3;

/** Test accounts that the wallet already has. Each gets its balance back after every scenario. */
export class ExistingPlayers implements PlayerSource {
  readonly hasHooks = false;
  private readonly pool: PlayerPool;
  private readonly openingBalances = new Map<PooledPlayer, Amount>();
  private readonly unrestored = new Map<PooledPlayer, string>();
  private readonly retirements: string[] = [];
  private readonly otherCurrencies = new OtherCurrencies();

  constructor(players: PooledPlayer[]) {
    this.pool = new PlayerPool(players);
  }

  async withPlayers(
    needs: PlayerNeeds,
    play: (players: Map<string, EnrolledPlayer>) => Promise<void>,
  ): Promise<void> {
    const specs = Object.entries(needs.players);
    const borrowed = await this.pool.borrow(
      specs.map(([, spec]) => spec),
      needs.providers,
    );
    const touched = new Map<PooledPlayer, { playerCashier: PlayerCashier; account: Account }>();
    try {
      const enrolled = new Map<string, EnrolledPlayer>();
      for (const [index, player] of borrowed.entries()) {
        const [name, spec] = specs[index] ?? [];
        if (name === undefined || !spec || needs.scope.halted) return;
        enrolled.set(
          name,
          await this.enrol(needs, player, spec, (playerCashier, account) =>
            touched.set(player, { playerCashier, account }),
          ),
        );
      }
      await play(enrolled);
    } finally {
      try {
        for (const [player, { playerCashier, account }] of touched) {
          await needs.scope.despiteHalt(() => this.restore(needs, player, playerCashier, account));
        }
      } finally {
        this.pool.giveBack(borrowed);
      }
    }
  }

  async pingPlayer(scope: Scope, provider: Provider): Promise<Player> {
    const [pooled] = this.pool.ableAt([provider]);
    if (!pooled) throw new SkipScenario(`There is no player for ${provider.title}.`);
    const player = playerAt(pooled, provider);
    await provider.preparePlayer?.(freePlay(scope, player));
    return player;
  }

  notices(): string[] {
    return [...this.retirements, ...this.unrestored.values(), ...this.otherCurrencies.notices()];
  }

  private async enrol(
    { scope, providers, currenciesSent = [] }: PlayerNeeds,
    player: PooledPlayer,
    spec: PlayerSpec,
    touch: (playerCashier: PlayerCashier, account: Account) => void,
  ): Promise<EnrolledPlayer> {
    const { currency } = player;
    const at = (provider: Provider) => playerAt(player, provider);
    const enrolled = { at, offset: 0n, hook: () => Promise.resolve(false) };
    const ids = scope.sandbox.providers.map((provider) => at(provider).id);
    // A scenario that moves no cash, such as one of bonuses alone, plays with no balance known.
    if (!providers.some(({ cashier }) => cashier)) {
      const account = new Account(currency);
      await scope.enrol(ids, account);
      return { ...enrolled, account };
    }

    const playerCashier = new PlayerCashier(scope, player, providers);
    const account = new Account(currency, async (lastKnown) => {
      const cash = await playerCashier.read(lastKnown?.cash);
      return cash === undefined ? undefined : inCash(cash);
    });
    await scope.enrol(ids, account);
    for (const provider of new Set([...providers, playerCashier.provider])) {
      await provider.preparePlayer?.(freePlay(scope, at(provider)));
    }

    const wanted = amountOf(spec.cash);
    if (!fitsCurrency(wanted, currency)) {
      throw new SkipScenario(`The starting balance has more decimals than ${currency}.`);
    }
    let held = await playerCashier.read(this.openingBalances.get(player));
    if (held === undefined) return { ...enrolled, account };
    if (!this.openingBalances.has(player)) this.openingBalances.set(player, held);
    touch(playerCashier, account);
    await this.otherCurrencies.open(player, playerCashier, currenciesSent);
    if (
      spec.exact &&
      held !== wanted &&
      (held = await playerCashier.moveTo(wanted, held)) !== wanted
    ) {
      throw new SkipScenario(
        `It needs a balance of exactly ${formatMoney(wanted, currency)}, and the wallet would not be brought there.`,
      );
    }
    account.balances = inCash(held);
    return { ...enrolled, account, offset: held - wanted };
  }

  private async restore(
    { scope, currenciesSent = [] }: PlayerNeeds,
    player: PooledPlayer,
    playerCashier: PlayerCashier,
    account: Account,
  ): Promise<void> {
    const opening = this.openingBalances.get(player) ?? 0n;
    const read = () => playerCashier.read(account.balances?.cash ?? opening);
    // One failed reading must not cost the run an account.
    let balance =
      (await read()) ??
      (scope.halted?.cause === 'fault' ? await scope.despiteHalt(read) : undefined);
    const works =
      balance !== undefined && (!account.diverged || (await playerCashier.takesBets(balance)));
    // A wallet that is silent says nothing of this account.
    if (!works && scope.halted?.cause !== 'silence') await this.retire(scope, player);
    if (works && (account.diverged || balance !== opening)) {
      balance = await playerCashier.moveTo(opening, balance);
    }
    if (works) await this.otherCurrencies.close(player, playerCashier, currenciesSent);
    if (balance === opening) {
      this.unrestored.delete(player);
      return;
    }
    const now =
      balance === undefined ? 'could not be read' : `is ${formatMoney(balance, player.currency)}`;
    const before = formatMoney(opening, player.currency);
    this.unrestored.set(
      player,
      `The balance of ${player.id} was not put back to ${before}: it ${now}.`,
    );
  }

  private async retire(scope: Scope, player: PooledPlayer): Promise<void> {
    this.pool.retire(player);
    const journal = await scope.transact((tx) => tx.journal.read());
    const calls = journal.filter(
      ({ direction, housekeeping }) => direction === 'outbound' && !housekeeping,
    );
    const last = calls.slice(-LAST_CALLS_SHOWN).map(describeExchange).join(' | ');
    const after = last === '' ? '' : ` Its last calls were: ${last}`;
    this.retirements.push(
      `The account ${player.id} stopped working, and was not used again.${after}`,
    );
  }
}
