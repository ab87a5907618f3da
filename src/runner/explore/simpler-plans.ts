import type { Fields } from '../../core/edits/edit-fields.js';
import type { Planned } from '../../core/provider/moves.js';
import { USUAL_FUNDS, type Plan, type PlannedPlayer } from './plan.js';

const PLAIN_AMOUNTS = ['1', '2', '10', '100', '1000'];

/** The plans that are one change simpler than this one, the boldest first. */
export function simplerPlans(plan: Plan, usualCurrency: string): Plan[] {
  return [
    ...withFewerSteps(plan),
    ...withLessOverlap(plan),
    ...withPlainerSteps(plan),
    ...withPlainerAmounts(plan),
    ...withPlainerPlayers(plan, usualCurrency),
  ].filter(({ turns }) => turns.length > 0);
}

function withFewerSteps(plan: Plan): Plan[] {
  const steps = plan.turns.flat();
  const plans = [];
  for (let size = Math.floor(steps.length / 2); size >= 1; size = Math.floor(size / 2)) {
    for (let end = steps.length; end > 0; end -= size) {
      plans.push(without(plan, steps.slice(Math.max(end - size, 0), end)));
    }
  }
  return plans;
}

/** Takes steps out, and with them those that make no sense on their own. */
function without(plan: Plan, unwanted: Planned[]): Plan {
  const gone = new Set(unwanted.map(({ key }) => key));
  const stays = ({ key }: Planned) => !gone.has(key);
  const turns = plan.turns.map((turn) =>
    turn.flatMap((step) => {
      const of = step.of?.filter(stays);
      const isOrphan = of?.length === 0 && !step.standsAlone;
      if (stays(step) && !isOrphan && (step.needs ?? []).every(stays)) return [{ ...step, of }];
      gone.add(step.key);
      return [];
    }),
  );
  return { ...plan, turns: turns.filter((turn) => turn.length > 0) };
}

function withLessOverlap(plan: Plan): Plan[] {
  return plan.turns
    .filter((turn) => turn.length > 1)
    .map((burst) => ({
      ...plan,
      turns: plan.turns.flatMap((turn) => (turn === burst ? turn.map((step) => [step]) : [turn])),
    }));
}

function withPlainerSteps(plan: Plan): Plan[] {
  const steps = plan.turns.flat();
  const everywhere = (change: Partial<Planned>) => changed(plan, () => change);
  const many = (has: (step: Planned) => boolean) => steps.filter(has).length > 1;
  return [
    ...(many(({ options }) => given(options).length > 0) ? [everywhere({ options: {} })] : []),
    ...(many(({ fault }) => fault !== undefined) ? [everywhere({ fault: undefined })] : []),
    ...steps.flatMap((step) =>
      plainer(step).map((change) => changed(plan, (other) => (other === step ? change : {}))),
    ),
  ];
}

function plainer({ fault, options, of = [], standsAlone }: Planned): Partial<Planned>[] {
  const faultOptions = given(fault).filter((key) => key !== 'kind');
  return [
    ...(fault ? [{ fault: undefined }] : []),
    ...faultOptions.map((key) => ({ fault: { ...fault, [key]: undefined } })),
    ...given(options).map((key) => ({ options: { ...options, [key]: undefined } })),
    ...(of.length > 1 || standsAlone
      ? of.map((unwanted) => ({ of: of.filter((other) => other !== unwanted) }))
      : []),
  ];
}

/** Equal amounts change together, as their being equal may be the point. */
function withPlainerAmounts(plan: Plan): Plan[] {
  const amounts = new Set(plan.turns.flat().flatMap(({ amount }) => amount ?? []));
  return [...amounts].flatMap((amount) => {
    const rank = PLAIN_AMOUNTS.indexOf(amount);
    const isSpecial = amount === '0' || amount.startsWith('balance');
    const plainer = PLAIN_AMOUNTS.slice(0, rank >= 0 ? rank : isSpecial ? 1 : undefined);
    return plainer.map((plain) =>
      changed(plan, (step) => (step.amount === amount ? { amount: plain } : {})),
    );
  });
}

function withPlainerPlayers(plan: Plan, currency: string): Plan[] {
  const players = Object.entries(plan.players);
  const [[main] = [], [other] = []] = players;
  const usual: PlannedPlayer = { ...USUAL_FUNDS, currency };
  const plans = (['bonus', 'cash', 'currency'] as const)
    .filter((field) => players.some(([, player]) => player[field] !== usual[field]))
    .map((field) => ({
      ...plan,
      players: Object.fromEntries(
        players.map(([name, player]) => [name, { ...player, [field]: usual[field] }]),
      ),
    }));
  // Steps may rely on having a player to themselves, so two who both play are never made one.
  const sole = other === undefined ? undefined : plan.players[other];
  if (main === undefined || !sole || plan.turns.flat().some(({ player }) => player === main)) {
    return plans;
  }
  return [{ ...changed(plan, () => ({ player: main })), players: { [main]: sole } }, ...plans];
}

function changed(plan: Plan, change: (step: Planned) => Partial<Planned>): Plan {
  const turns = plan.turns.map((turn) => turn.map((step) => ({ ...step, ...change(step) })));
  return { ...plan, turns };
}

function given(fields: Fields = {}): string[] {
  return Object.keys(fields).filter((key) => fields[key] !== undefined);
}
