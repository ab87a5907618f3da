import type { PlanBuilder, Move, Planned, Proposal } from '../../core/provider/moves.js';
import type { Provider } from '../../core/provider/provider.js';
import { MAIN_PLAYER } from '../scenario/scenario.js';
import { drawFault, isForged } from './draw-fault.js';
import { drawExtra, drawText, labelMaker } from './draw-text.js';
import { USUAL_FUNDS, type Plan } from './plan.js';
import { AmountGenerator } from './amount-generator.js';
import type { WalletCapabilities } from './survey.js';
import type { SwarmRandom } from './swarm-random.js';

const STEPS = { fewest: 4, most: 24 };
const MOST_AT_ONCE = 8;
const MOST_IDLE_MOVES = 100;
const BURST_SHARES = [0, 0.1, 0.35] as const;

/** Draws up one run: for one provider or several, and for one player or two. */
export function drawPlan(random: SwarmRandom, capabilities: WalletCapabilities): Plan {
  const lead = random.pick(capabilities.providers);
  const offered = capabilities.currencies.filter(({ code }) => lead.moveSet.offers?.(code) ?? true);
  const { code, playerCount } =
    (random.chance(0.7) ? offered[0] : random.pick(offered)) ?? capabilities.currencies[0];
  const mixed = random.chance(0.3);
  const others = capabilities.providers.filter(
    (other) =>
      mixed && other !== lead && (other.moveSet.offers?.(code) ?? true) && random.chance(0.6),
  );
  const names = playerCount > 1 && random.chance(0.3) ? [MAIN_PLAYER, 'other'] : [MAIN_PLAYER];
  const states = names.map((name) => ({
    name,
    amounts: new AmountGenerator(random, capabilities.sandbox.settings, code),
  }));
  const turns = new Drawing(random, capabilities, [lead, ...others], states).turns();
  const players = Object.fromEntries(states.map(({ name, amounts }) => [name, amounts.player]));
  return { provider: lead.name, players, turns };
}

interface PlayerState {
  name: string;
  amounts: AmountGenerator;
  blocked?: boolean;
}

class Drawing {
  private readonly over: Planned[][] = [];
  private readonly label: () => string;
  private readonly ownMoves: Move[];
  private made: Planned[] = [];
  private count = 0;
  private ended = false;

  constructor(
    private readonly random: SwarmRandom,
    private readonly capabilities: WalletCapabilities,
    private readonly providers: [Provider, ...Provider[]],
    private readonly playerStates: PlayerState[],
  ) {
    this.label = labelMaker(random);
    const control = (action: string, params: () => string): Move => ({
      weight: 1,
      place: 'alone',
      make: (builder) => this.count > 0 && builder.add({ action, by: 'runner', params: params() }),
    });
    this.ownMoves = [
      control('advance', () => random.pick(['10s', '5m', '1h', '1d'])),
      ...capabilities.hooks.map((hook) => control('hook', () => hook)),
    ];
  }

  turns(): Planned[][] {
    const { random } = this;
    const length = random.between(STEPS.fewest, STEPS.most);
    for (let idle = 0; this.count < length && idle < MOST_IDLE_MOVES && !this.ended;) {
      const burst = random.chance(random.leaning(BURST_SHARES, BURST_SHARES));
      if (burst) this.burst();
      else this.move(({ place }) => place !== 'first' || this.count === 0);
      if (this.made.length === 0) idle++;
      else this.over.push(...(burst ? [this.made] : this.made.map((step) => [step])));
      this.made = [];
    }
    return this.over;
  }

  /** Different moves at once, or one move many times. */
  private burst(): void {
    const { random } = this;
    const size = random.between(2, MOST_AT_ONCE);
    const alike = random.chance(0.4);
    for (let turn = 0; turn < size; turn++) {
      const [model] = this.made;
      if (!alike || !model) this.move(({ place }) => place === undefined);
      else {
        const options = { ...model.options, id: undefined };
        this.made.push({ ...model, options, key: this.count++ });
      }
    }
  }

  private move(allowed: (move: Move) => boolean): void {
    const provider = this.random.pick(this.providers);
    const playerState = this.random.pick(this.playerStates);
    const move = this.random.weighted(
      [...provider.moveSet.moves, ...this.ownMoves].filter(allowed),
    );
    if (!move || !playerState || (move.place === 'last' && this.count < STEPS.fewest)) return;
    move.make(this.builder(provider, playerState));
    this.ended = move.place === 'last' && this.made.length > 0;
  }

  private builder(provider: Provider, playerState: PlayerState): PlanBuilder {
    const { random, label } = this;
    const { sandbox } = this.capabilities;
    const { amounts, name, blocked = false } = playerState;
    return {
      random,
      sandbox,
      blocked,
      label,
      currency: amounts.player.currency,
      hasCasino: sandbox.providers.some(({ role }) => role === 'casino'),
      hasBonus: amounts.player.bonus !== USUAL_FUNDS.bonus,
      disposable: sandbox.settings.hooks !== undefined,
      stake: () => amounts.draw('stake'),
      win: () => amounts.draw('win'),
      modest: () => amounts.modest(),
      text: () => drawText(random),
      extra: () => drawExtra(random),
      earlier: (actions, whose) =>
        this.over
          .flat()
          .filter((step) => step.provider === provider.name && actions.includes(step.action))
          .filter(({ player }) => (player === name) !== (whose === 'others'))
          .filter(({ scripted, fault }) => !scripted && !isForged(fault)),
      add: (proposal) => this.add(provider, playerState, proposal),
    };
  }

  private add({ name, moveSet }: Provider, playerState: PlayerState, proposal: Proposal): Planned {
    const { scripted, by, answered, hidesBalance, params } = proposal;
    const fault =
      scripted || by === 'runner' ? proposal.fault : drawFault(this.random, moveSet, answered);
    const step = {
      ...proposal,
      fault,
      key: this.count++,
      provider: name,
      player: playerState.name,
    };
    if (hidesBalance) playerState.amounts.balanceKnown = false;
    if (params === 'block') playerState.blocked = true;
    this.made.push(step);
    return step;
  }
}
