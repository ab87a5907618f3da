import fc from 'fast-check';

const fault = fc.constantFrom(
  ...[[], [], [], [], 'duplicate', 'drop-request', 'lose-reply', 'reorder', 'delay'],
  { kind: 'duplicate', copies: 2, atOnce: true },
);
const move = fc.record({
  action: fc.constantFrom(
    'bet',
    'bet',
    'win',
    'refund',
    'refund',
    'rollback',
    'rollback',
    'resend',
  ),
  amount: fc.constantFrom('0', '0.29', '3.00', '3.00', '11.00', '20.00', '51.00'),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
  fault,
});
const turns = fc.array(
  fc.oneof(
    { arbitrary: fc.tuple(move), weight: 4 },
    fc.tuple(move, move),
    fc.tuple(move, move, move),
  ),
  {
    minLength: 6,
    maxLength: 14,
  },
);

/** Scenarios in which few bets and wins meet many reversals, repeats and faults, in any order. */
export function randomScenarios() {
  const seed = Number(process.env.WAGERSIM_TEST_SEED ?? 1);
  const numRuns = Number(process.env.WAGERSIM_TEST_RUNS ?? 25);
  return fc.sample(turns, { seed, numRuns }).map((sampled) => {
    const earlier: { name: string; action: string }[] = [];
    const steps = sampled.map((together, turn) => {
      const made = together.map(({ action, amount, picks, fault }, branch) => {
        const kinds = {
          refund: picks.length > 3 ? ['win'] : ['bet'],
          rollback: ['bet', 'win', 'refund'],
        }[action];
        const able = earlier.filter(
          (step) => kinds?.includes(step.action) ?? step.action !== 'resend',
        );
        const of = picks.map((pick) => able[pick % able.length]?.name);
        const name = `s${turn}-${branch}`;
        if (action === 'win') return { name, fault, win: { amount } };
        if (action === 'bet' || able.length === 0) return { name, fault, bet: { amount } };
        return { name, fault, [action]: { of: action === 'rollback' ? of : of[0] } };
      });
      earlier.push(...made.map((step) => ({ name: step.name, action: Object.keys(step)[2]! })));
      return made.length === 1 ? made[0] : { parallel: made };
    });
    return JSON.stringify({ provider: 'slotegrator', player: { cash: '20', exact: true }, steps });
  });
}

/** Each finding, with the scenario that replays it. */
export async function findingsIn(scenarios, rig) {
  const found: string[] = [];
  for (const text of scenarios) {
    const { findings } = await rig.play(text);
    found.push(...findings.map(({ rule, message }) => `${rule}: ${message} in ${text}`));
  }
  return found;
}
