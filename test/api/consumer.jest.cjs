// A user's Jest test. `scripts/check-package.sh` runs it against the installed package.
const { expect, test } = require('@jest/globals');
const { startWagersim } = require('wagersim');

const TIMEOUT_MS = 300_000;

async function withSim(options, use) {
  const sim = await startWagersim(options);
  try {
    await use(sim);
  } finally {
    await sim.close();
  }
}

test(
  'the go-live scenarios pass, and the catalogue is served',
  () =>
    withSim({}, async (sim) => {
      const { summary } = await sim.run([], { tags: ['go-live'] });
      expect(summary.failed).toBe(0);
      expect(summary.passed).toBeGreaterThan(0);
      const reply = await globalThis.fetch(`${sim.url}/api/v1/system-categories`);
      expect((await reply.json()).data.total).toBe(5);
    }),
  TIMEOUT_MS,
);

test(
  'a bug is found',
  () =>
    withSim({ defect: 'zero-refused' }, async (sim) => {
      const result = await sim.play(({ softbet }) => softbet.bet({ amount: '0' }));
      expect(result.status).toBe('failed');
    }),
  TIMEOUT_MS,
);
