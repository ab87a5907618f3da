import type { Board, Move, Planned, Proposal } from '../../core/provider/moves.js';
import type { Provider } from '../../core/provider/provider.js';
import { MAIN_PLAYER } from '../scenario/scenario.js';
import { drawFault, isForged } from './draw-fault.js';
import { drawExtra, drawText, labelMaker } from './draw-text.js';
import { USUAL_FUNDS, type Plan } from './plan.js';
import { Purse } from './purse.js';
import type { Ground } from './survey.js';
import type { SwarmDice } from './swarm-dice.js';

const STEPS = { fewest: 4, most: 24 };
const MOST_AT_ONCE = 8;
const MOST_IDLE_MOVES = 100;
const BURST_SHARES = [0, 0.1, 0.35] as const;

/** Draws up one run: for one provider or several, and for one player or two. */
export function drawPlan(dice: SwarmDice, ground: Ground): Plan {
  const lead = dice.pick(ground.providers);
  const offered = ground.currencies.filter(({ code }) => lead.repertoire.offers?.(code) ?? true);
  const { code, seats } =
    (dice.chance(0.7) ? offered[0] : dice.pick(offered)) ?? ground.currencies[0];
  const mixed = dice.chance(0.3);
  const others = ground.providers.filter(
    (other) =>
      mixed && other !== lead && (other.repertoire.offers?.(code) ?? true) && dice.chance(0.6),
  );
  const names = seats > 1 && dice.chance(0.3) ? [MAIN_PLAYER, 'other'] : [MAIN_PLAYER];
  const seated = names.map((name) => ({
    name,
    purse: new Purse(dice, ground.sandbox.settings, code),
  }));
  const turns = new Drawing(dice, ground, [lead, ...others], seated).turns();
  const players = Object.fromEntries(seated.map(({ name, purse }) => [name, purse.player]));
  return { provider: lead.name, players, turns };
}

interface Seat {
  name: string;
  purse: Purse;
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
    private readonly dice: SwarmDice,
    private readonly ground: Ground,
    private readonly providers: [Provider, ...Provider[]],
    private readonly seats: Seat[],
  ) {
    this.label = labelMaker(dice);
    const control = (action: string, params: () => string): Move => ({
      weight: 1,
      place: 'alone',
      make: (board) => this.count > 0 && board.add({ action, by: 'runner', params: params() }),
    });
    this.ownMoves = [
      control('advance', () => dice.pick(['10s', '5m', '1h', '1d'])),
      ...ground.hooks.map((hook) => control('hook', () => hook)),
    ];
  }

  turns(): Planned[][] {
    const { dice } = this;
    const length = dice.between(STEPS.fewest, STEPS.most);
    for (let idle = 0; this.count < length && idle < MOST_IDLE_MOVES && !this.ended;) {
      const burst = dice.chance(dice.leaning(BURST_SHARES, BURST_SHARES));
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
    const { dice } = this;
    const size = dice.between(2, MOST_AT_ONCE);
    const alike = dice.chance(0.4);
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
    const provider = this.dice.pick(this.providers);
    const seat = this.dice.pick(this.seats);
    const move = this.dice.weighted(
      [...provider.repertoire.moves, ...this.ownMoves].filter(allowed),
    );
    if (!move || !seat || (move.place === 'last' && this.count < STEPS.fewest)) return;
    move.make(this.board(provider, seat));
    this.ended = move.place === 'last' && this.made.length > 0;
  }

  private board(provider: Provider, seat: Seat): Board {
    const { dice, label } = this;
    const { sandbox } = this.ground;
    const { purse, name, blocked = false } = seat;
    return {
      dice,
      sandbox,
      blocked,
      label,
      currency: purse.player.currency,
      hasCasino: sandbox.providers.some(({ role }) => role === 'casino'),
      hasBonus: purse.player.bonus !== USUAL_FUNDS.bonus,
      disposable: sandbox.settings.hooks !== undefined,
      stake: () => purse.draw('stake'),
      win: () => purse.draw('win'),
      modest: () => purse.modest(),
      text: () => drawText(dice),
      extra: () => drawExtra(dice),
      earlier: (actions, whose) =>
        this.over
          .flat()
          .filter((step) => step.provider === provider.name && actions.includes(step.action))
          .filter(({ player }) => (player === name) !== (whose === 'others'))
          .filter(({ scripted, fault }) => !scripted && !isForged(fault)),
      add: (proposal) => this.add(provider, seat, proposal),
    };
  }

  private add({ name, repertoire }: Provider, seat: Seat, proposal: Proposal): Planned {
    const { scripted, by, answered, hidesBalance, params } = proposal;
    const fault =
      scripted || by === 'runner' ? proposal.fault : drawFault(this.dice, repertoire, answered);
    const step = { ...proposal, fault, key: this.count++, provider: name, player: seat.name };
    if (hidesBalance) seat.purse.balanceKnown = false;
    if (params === 'block') seat.blocked = true;
    this.made.push(step);
    return step;
  }
}
