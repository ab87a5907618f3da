import { inTurn, type Row } from './figures.js';
import { folderWith, timeCommand } from './processes.js';
import { prism, wagersim, withServer, type Launch } from './servers.js';
import { events } from './traffic.js';

const ROUNDS = 5;
const FIXED = ['softbet/bonus-buy-zero-amount', 'softbet/duplicate-refund', 'ucrm/dropped-webhook'];
const unit = 'ms';

export async function startTimes(): Promise<Row[]> {
  const startOf = (launch: Launch) => () => withServer(launch, events(), ({ startMs }) => startMs);
  const times = await inTurn(ROUNDS, {
    prism: startOf(prism),
    serve: startOf(wagersim),
    fixed: () => timeCommand(['run', ...FIXED], folderWith()),
    half: () => timeCommand(['run', '--shard', '1/2'], folderWith()),
    suite: () => timeCommand(['run'], folderWith()),
  });
  const row = { unit, against: "Prism's start", reference: times.prism };
  return [
    {
      ...row,
      measure: '`serve`, to its first correct reply',
      value: times.serve,
      target: { atMost: 1 / 3 },
    },
    { ...row, measure: 'The three fixed scenarios', value: times.fixed, target: { atMost: 1 } },
    { ...row, measure: 'Half of the shipped suite', value: times.half, target: { atMost: 2.5 } },
    { ...row, measure: 'The whole shipped suite', value: times.suite, target: { atMost: 5 } },
  ];
}

export async function scenarioLength(): Promise<Row[]> {
  const ofSteps = (count: number) => {
    const round = [{ bet: { amount: '1.00' } }, { win: { amount: '1.00' } }];
    const steps = Array.from({ length: count / round.length }, () => round).flat();
    const folder = folderWith({ 'long.json': { provider: 'softbet', steps } });
    return () => timeCommand(['run', 'long.json'], folder);
  };
  const { value, reference } = await inTurn(3, {
    reference: ofSteps(1000),
    value: ofSteps(10_000),
  });
  const measure = 'A scenario of 10,000 steps';
  return [{ measure, unit, value, against: '1,000 steps', reference, target: { atMost: 12 } }];
}
