import { expect, test } from 'vitest';
import { Account } from '../../src/core/audit/account.js';
import { withRig } from '../support/play-suite.js';

const form = new URLSearchParams({ player_id: 'p_1' });

test.each([
  ['softbet', 0, '/api/v1/games/init', form],
  ['slotegrator', 0, '/api/index.php/v1/games/init', form],
  // Nothing else would show that the wallet's events are all refused.
  ['ucrm', 1, '/v1/events', '{"external_id": "p_1"}'],
])(
  'a call to %s with no key is a finding, and makes %i in a scenario',
  (provider, count, path, body) =>
    withRig({ providers: [provider], hooks: false }, async ({ url, sandbox }) => {
      const call = () => fetch(url + path, { method: 'POST', body });
      await call();
      const [outside] = await sandbox.root.transact((tx) => tx.journal.read());
      expect(outside!.findings).toHaveLength(1);

      const scope = await sandbox.openScope();
      await scope.enrol(['p_1'], new Account('EUR'));
      await call();
      expect((await scope.close()).map(({ findings }) => findings.length)).toEqual([count]);
    }),
);
