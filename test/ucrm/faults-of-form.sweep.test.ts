import { expect, test } from 'vitest';
import { ping } from '../../simulators/ucrm/housekeeping.js';
import { understandWebhook } from '../../simulators/ucrm/understand-webhook.js';
import { wrongRecipes } from '../../simulators/ucrm/wrong-recipes.js';
import { freePlay } from '../../src/core/provider/play.js';
import { playSuite } from '../support/play-suite.js';
import { openUcrm } from './client.js';
import { openScripted } from './stub-wallet.js';
import { ucrm } from './wallet-adapter.js';

const figures = {
  wagering_progress_subunit: 0,
  total_wagered_subunit: 0,
  total_won_from_bonus_subunit: 0,
};
const right = {
  grant: [201, { platform_bonus_id: 'b1', status: 'credited' }],
  repeat: [409, { code: 'DUPLICATE_GRANT', message: 'no' }],
  status: [200, { status: 'active', ...figures }],
  cancel: [200, { ok: true }],
};

async function playAgainst(answers, steps) {
  const adapter = await openScripted(({ path }) => {
    const grants = adapter.calls.filter((call) => call.path.endsWith('/grant')).length;
    const route = {
      grant: grants > 1 ? 'repeat' : 'grant',
      cancel: 'cancel',
      b1: 'status',
      7: 'status',
    }[path.split('/').at(-1)];
    return route ? answers(route, adapter.calls) : [404, ''];
  });
  const crm = await openUcrm(adapter.url, {}, { hooks: false });
  return { ...(await crm.play(`provider: ucrm\nsteps: ${steps}`)), calls: adapter.calls };
}

test.each([
  ['grant', [200, right.grant[1]], 'grant-reply'],
  ['grant', [201, { platform_bonus_id: 7, status: 'ACTIVE' }], 'grant-reply'],
  ['grant', [201, { platformBonusId: 'b1', status: 'credited' }], 'reported-in-camel-case'],
  ['grant', [201, { success: true, data: right.grant[1] }], 'wrapped'],
  ['repeat', [409, { error: 'DUPLICATE_GRANT' }], 'error-body'],
  ['repeat', [200, { success: false, code: 'DUPLICATE_GRANT' }], 'refusal-as-success'],
  ['status', [200, { ...figures, status: 'Active', total_wagered_subunit: '0' }], 'status-reply'],
  ['cancel', [200, { success: true }], 'cancel-reply'],
  ['cancel', [204, ''], 'cancel-reply'],
])('a %s answered with %j is one finding, and the scenario goes on', async (odd, answer, kind) => {
  const { findings, reason, calls } = await playAgainst(
    (route) => (route === odd ? answer : right[route]),
    '[{ grant: {}, name: g }, { resend: { of: g } }, { status: { of: g } }, { cancel: { of: g } }]',
  );
  expect(findings.map((finding) => [finding.rule, finding.kind])).toEqual([
    ['ucrm/reply-valid', kind],
  ]);
  expect(reason).toBeUndefined();
  expect(calls.some(({ body }) => body.reason === 'fraud_review')).toBe(true);
});

test('a webhook is understood however it is spelt', () => {
  const json = {
    type: 'BONUS_CANCELED',
    eventId: 7,
    grantId: 'g',
    data: { wageredAmountSubunit: '25' },
  };
  expect(understandWebhook(json)).toMatchObject({
    event: 'bonus.cancelled',
    eventId: '7',
    grantId: 'g',
    data: { wagered_amount_subunit: 25 },
  });
});

test.each([
  ['webhook-badly-signed', 'covers the JSON written in another way'],
  ['webhook-signs-body-alone', 'covers the body alone'],
])('the advice for %s names its recipe, and no webhook is missed', async (defect, words) => {
  const { scenarios } = await playSuite({ providers: ['ucrm'], defect }, ['ucrm/cancel']);
  expect(scenarios[0]!.findings).toMatchObject([
    { rule: 'ucrm/webhook-signed', advice: expect.stringContaining(words) },
  ]);
});

async function diagnose(signatureOf) {
  const adapter = await openScripted(({ path, headers }) => {
    const signed = { ...ucrm, timestamp: headers['x-ucrm-timestamp'], body: '', path };
    return [headers['x-ucrm-signature'] === signatureOf(signed) ? 404 : 401, ''];
  });
  const { sandbox } = await openUcrm(adapter.url);
  return (await ping(freePlay(await sandbox.openScope(), { id: 'p_1', currency: 'EUR' }))).message;
}

test.each(['the body alone', 'leaves out the dot', '`{}`', 'base64', '`apiKey`'])(
  'an adapter that wants a signature with "%s" is told so',
  async (words) => {
    const recipe = wrongRecipes.find(({ fault }) => fault.includes(words))!;
    expect(await diagnose(recipe.sign)).toContain(`takes a signature that ${recipe.fault}.`);
  },
);

test('an adapter that takes no known recipe is shown the string that was signed', async () => {
  expect(await diagnose(() => 'other')).toMatch(/The string that was signed is "\d+\."/);
});

test('a 429 is waited out, and is no finding', async () => {
  let refusals = 0;
  const { status, calls } = await playAgainst(
    (route) =>
      refusals++ < 2
        ? [429, '', { 'Retry-After': '0.01' }]
        : right[route === 'repeat' ? 'grant' : route],
    '[{ grant: {}, expect: accepted }]',
  );
  expect([status, calls.filter(({ path }) => path.endsWith('/grant')).length]).toEqual([
    'passed',
    3,
  ]);
});

test.each(['0.001', '3600'])(
  'an adapter that never stops asking for %s s is skipped, not blamed',
  async (wait) => {
    const played = await playAgainst(() => [429, '', { 'Retry-After': wait }], '[grant]');
    expect([played.status, played.reason]).toEqual([
      'skipped',
      expect.stringContaining('HTTP 429'),
    ]);
  },
);
