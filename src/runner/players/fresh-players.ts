import { Account } from '../../core/audit/account.js';
import { describeGap } from '../../core/audit/describe-money.js';
import { SkipScenario } from '../../core/errors.js';
import { amountOf, fitsCurrency, formatAmount } from '../../core/money/amount.js';
import { sameBalances } from '../../core/money/balances.js';
import { freePlay, type Player } from '../../core/provider/play.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Scope } from '../../core/sandbox/scope.js';
import type { PlayerSpec } from '../scenario/scenario.js';
import { HookFailure, type HooksClient } from './hooks-client.js';
import { reportHookFailure } from './report-hook-failure.js';
import type { PlayerNeeds, PlayerSource, EnrolledPlayer } from './enrolled-player.js';

/** Tried in turn for a scenario that names none. */
export const USUAL_CURRENCIES = ['EUR', 'USD', 'GBP', 'AUD'];

/** A new player for each scenario, made through the wallet's test hooks. */
export class FreshPlayers implements PlayerSource {
  readonly hasHooks = true;

  constructor(
    private readonly hooks: HooksClient,
    /** For scenarios that name none. If it is not given, the first that the wallet takes. */
    private currency: string | undefined,
  ) {}

  async withPlayers(
    needs: PlayerNeeds,
    play: (players: Map<string, EnrolledPlayer>) => Promise<void>,
  ): Promise<void> {
    const players = new Map<string, EnrolledPlayer>();
    for (const [name, spec] of Object.entries(needs.players)) {
      players.set(name, await this.enrol(needs, spec));
    }
    await play(players);
  }

  async pingPlayer(scope: Scope, provider: Provider): Promise<Player> {
    const player = await this.create({ cash: '100', bonus: '0', exact: false });
    await scope.enrol([player.id], new Account(player.currency));
    await provider.preparePlayer?.(freePlay(scope, player));
    return player;
  }

  notices(): string[] {
    return [];
  }

  private async enrol(
    { scope, providers }: PlayerNeeds,
    spec: PlayerSpec,
  ): Promise<EnrolledPlayer> {
    const player = await this.create(spec);
    const read = () =>
      this.hooks.balances(player.id).catch((error: unknown) => reportHookFailure(scope, error));
    const account = new Account(player.currency, read);
    account.seesBonus = true;
    await scope.enrol([player.id], account);
    for (const provider of providers) await provider.preparePlayer?.(freePlay(scope, player));

    const asked = { cash: amountOf(spec.cash), bonus: amountOf(spec.bonus) };
    const held = await account.resume();
    if (held && !sameBalances(asked, held)) {
      throw new HookFailure(
        `A new player does not hold what was asked for: ${describeGap(asked, held, player.currency)}.`,
      );
    }
    return {
      account,
      offset: 0n,
      at: () => player,
      hook: (name) => this.hooks.act(player.id, name),
    };
  }

  private async create(spec: PlayerSpec): Promise<Player> {
    const chosen = spec.currency ?? this.currency;
    const currencies = chosen === undefined ? USUAL_CURRENCIES : [chosen];
    const [cash, bonus] = [amountOf(spec.cash), amountOf(spec.bonus)];
    for (const currency of currencies) {
      if (!fitsCurrency(cash, currency) || !fitsCurrency(bonus, currency)) {
        throw new SkipScenario(`The starting balance has more decimals than ${currency}.`);
      }
      const balances = { cash: formatAmount(cash, currency), bonus: formatAmount(bonus, currency) };
      const created = await this.hooks.createPlayer({ currency, ...balances });
      if (!created) continue;
      if (spec.currency === undefined) this.currency = currency;
      const { id, token } = created;
      return {
        id,
        token,
        currency,
        launch: (provider, gameUuid) => this.hooks.launch(id, provider, gameUuid),
        deposit: (amount, paymentId) => this.hooks.act(id, 'deposit', { amount, paymentId }),
      };
    }
    throw new SkipScenario(`The wallet does not offer ${currencies.join(' or ')}.`);
  }
}
