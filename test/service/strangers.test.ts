import { expect, test } from 'vitest';
import { Account } from '../../src/core/audit/account.js';
import { withRig } from '../support/play-suite.js';

const form = new URLSearchParams({ player_id: 'p_1' });

test.each([
  ['softbet', '/api/v1/games/init', form],
  ['slotegrator', '/api/index.php/v1/games/init', form],
  ['ucrm', '/v1/events', '{"external_id": "p_1"}'],
])("a stranger's call to %s is a finding, but in no scenario", (provider, path, body) =>
  withRig({ providers: [provider], hooks: false }, async ({ url, sandbox }) => {
    const call = () => fetch(url + path, { method: 'POST', body });
    await call();
    const [outside] = await sandbox.root.transact((tx) => tx.journal.read());
    expect(outside!.findings).toHaveLength(1);

    const scope = await sandbox.openScope();
    await scope.enrol(['p_1'], new Account('EUR'));
    await call();
    expect(await scope.close()).toMatchObject([{ findings: [] }]);
  }),
);
