import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { settings } from '../../../simulators/betmakers/settings.js';
import { apiSpec } from '../../../simulators/betmakers/specs.js';
import { addFault } from '../../../src/core/faults/standing-faults.js';
import { advance } from '../../../src/core/sandbox/run-timers.js';
import { openBetMakers } from '../client.js';

const client = {
  grant_type: 'client_credentials',
  client_id: 'bo1',
  client_secret: 'office secret',
};
const legFields = `bet_type dividend event_id event_name event_time leg_type meeting_id meeting_name
  postions_paid product_keyword sport_id sport_name race_number`;
const metadataFields = `created_at tenant_id user_id account_id account_type ticket_id fixed_odds
  original_odds amount original_amount percentage original_percentage is_partial status source medium
  bet_limit_id reason reason_id message action_id liability_percentage liability is_fixed is_flexi
  is_boxed bet_type teller_id is_cashout is_livebet ip_address`;

async function setUp() {
  const book = await openBetMakers({
    backOffice: { clientId: 'bo1', clientSecret: 'office secret' },
  });
  const { tenantId } = settings.of(book.sandbox);

  /** Every reply is held to the spec. */
  async function post(operationId, body, headers = {}) {
    const { path } = apiSpec.operations.get(operationId)!;
    const isText = typeof body === 'string' || body instanceof URLSearchParams;
    const reply = await fetch(book.url + path, {
      method: 'POST',
      headers,
      body: isText ? body : JSON.stringify(body),
    });
    const json = JSON.parse(await reply.text());
    expect(apiSpec.checkReply(operationId, reply.status, json)).toBeUndefined();
    return { status: reply.status, ...json };
  }

  const { access_token: token } = await post('issueToken', client);
  const signedIn = { 'X-API-Key': 'bo1', Authorization: `bearer ${token}` };
  const query = (text, variables?, headers = signedIn) =>
    post('query', { query: text, variables }, headers);
  const cancel = (id) =>
    query(`mutation CancelBet { cancelBet(bet: { id: "${id}" tenant_id: "${tenantId}" }) }`);
  return { ...book, tenantId, token, signedIn, post, query, cancel };
}

const codeOf = ({ status, errors }) => `${status} ${errors?.[0].extensions.code}`;

test('the token endpoint takes a form too, and refuses as OAuth does', async () => {
  const { post, journal } = await setUp();
  expect(await post('issueToken', new URLSearchParams(client))).toMatchObject({
    status: 200,
    expires_in: 3600,
    token_type: 'bearer',
    scope: null,
  });
  const errorFor = async (body) =>
    post('issueToken', body).then(({ status, error }) => `${status} ${error}`);
  expect(await errorFor({ ...client, client_secret: 'x' })).toBe('401 invalid_client');
  expect(await errorFor({ ...client, grant_type: 'password' })).toBe('400 unsupported_grant_type');
  expect(await errorFor({ ...client, client_id: 7 })).toBe('400 invalid_request');
  expect(await errorFor('{')).toBe('400 invalid_request');
  expect(
    (await post('issueToken', { ...client, client_id: 'wallet' })).error_description,
  ).toContain('betmakers.backOffice');
  expect((await journal()).flatMap(({ findings }) => findings)).toMatchObject(
    Array(5).fill({ rule: 'betmakers/request-authorised' }),
  );
});

test('a query needs the client id and a live token, after Bearer, bearer or nothing', async () => {
  const office = await setUp();
  const ask = (headers) =>
    office.query('{ __typename }', undefined, { ...office.signedIn, ...headers });
  for (const scheme of ['Bearer ', 'bearer ', '']) {
    expect((await ask({ Authorization: scheme + office.token })).data).toEqual({
      __typename: 'Query',
    });
  }
  expect(codeOf(await ask({ Authorization: 'Bearer other' }))).toBe('401 UNAUTHENTICATED');
  expect(codeOf(await ask({ 'X-API-Key': 'other' }))).toBe('401 UNAUTHENTICATED');
  await advance(office.sandbox.root, 3_600_000);
  expect((await ask({})).errors[0].message).toMatch(/has expired/);
  // A token that is no longer good is no mistake.
  expect((await office.journal()).flatMap(({ findings }) => findings)).toMatchObject([
    { message: expect.stringContaining('X-API-Key is not known') },
  ]);
  expect(JSON.stringify(await office.journal())).not.toContain(office.token);
});

test('getBets gives every documented field', async () => {
  const office = await setUp();
  const legs = [{ odds: '2' }, { odds: '1.5', kind: 'sport', event: 'A v B' }];
  const { id } = await office.act('place', { amount: '10', accept: '6', legs });
  await office.act('place', { amount: '1' });
  await office.act('settle', { of: id });
  const { data, errors } = await office.query(`query GetBets {
    getBets(input: { tenant: { ids: ["${office.tenantId}"] bet_ids: ["${id}", "unknown"] } }) {
      bets { id created_at legs { ${legFields} } metadata { ${metadataFields} } }
      pagination { last_id count } } }`);
  expect(errors).toBeUndefined();
  expect(data.getBets).toMatchObject({
    pagination: { last_id: id, count: 1 },
    bets: [
      {
        id,
        legs: [
          { leg_type: 'Racing', dividend: 2, postions_paid: 1, sport_id: null },
          { leg_type: 'Sports', dividend: 1.5, event_name: 'A v B', meeting_id: null },
        ],
        metadata: {
          user_id: 'p_1',
          status: 'paid',
          amount: 600,
          original_amount: 1000,
          is_partial: true,
          fixed_odds: 3,
          liability: 1200,
        },
      },
    ],
  });
});

test.each(['all bets', 'named bets'])('pages of %s give each once, oldest first', async (which) => {
  const office = await setUp();
  const ids = ['a', 'b', 'c', 'd', 'e'];
  for (const betId of ids) await office.act('reserve', { amount: '1', betId });
  const tenant = { ids: [], bet_ids: which === 'named bets' ? ids.toReversed() : null };
  const text =
    'query($input: GetBetsInput!) { getBets(input: $input) { bets { id } pagination { last_id } } }';
  const pages: string[] = [];
  let last: unknown = null;
  do {
    const { data } = await office.query(text, {
      input: { tenant, pagination: { count: 2, last_id: last } },
    });
    pages.push(data.getBets.bets.map(({ id }) => id).join(''));
    last = data.getBets.pagination.last_id;
  } while (last !== null && pages.length < 10);
  expect(pages).toEqual(['ab', 'cd', 'e', '']);
});

test('cancelBet refunds through the wallet, once', async () => {
  const office = await setUp();
  const { id } = await office.act('place', { amount: '10' });
  expect(await office.cash()).toBe('990.00');
  const replies = await Promise.all([office.cancel(id), office.cancel(id)]);
  expect(replies.map(({ data }) => data)).toContainEqual({ cancelBet: true });
  expect(codeOf(await office.cancel(id))).toBe('200 BET_NOT_CANCELLABLE');
  expect(codeOf(await office.cancel('unknown'))).toBe('200 NOT_FOUND');
  expect(await office.cash()).toBe('1000.00');
  expect(await office.findings()).toEqual([]);
});

test('cancelBet says when the refund failed, and repeats it when asked again', async () => {
  const office = await setUp();
  const { id } = await office.act('place', { amount: '10' });
  const fault = { kind: 'drop-request', times: 1 } as const;
  await office.sandbox.root.transact((tx) => addFault(tx, { fault, direction: 'outbound' }));
  expect(codeOf(await office.cancel(id))).toBe('200 REFUND_FAILED');
  expect(await office.cash()).toBe('990.00');
  expect((await office.cancel(id)).data).toEqual({ cancelBet: true });
  expect(await office.cash()).toBe('1000.00');
});

test("mistakes and excesses are refused in GraphQL's shape", async () => {
  const { query, post, signedIn } = await setUp();
  const bets = (input) => `{ getBets(input: ${input}) { bets { id } } }`;
  const doubling = Array.from(
    { length: 40 },
    (_, n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`,
  );
  const cases = [
    ['{ getBets(', '400 GRAPHQL_PARSE_FAILED', /Syntax Error/],
    ['{ nothing }', '400 GRAPHQL_VALIDATION_FAILED', /Cannot query field/],
    [`query($i: GetBetsInput!) ${bets('$i')}`, '400 BAD_USER_INPUT', /was not provided/],
    [bets('{ tenant: { ids: ["other"] } }'), '200 FORBIDDEN', /tenant other/],
    [bets('{ tenant: { ids: [] }, pagination: { count: 101 } }'), '200 BAD_USER_INPUT', /1 to 100/],
    [bets('{ tenant: { ids: [] }, pagination: { last_id: "x" } }'), '200 NOT_FOUND', /no bet x/],
    [`${'{ a '.repeat(20)}${'}'.repeat(20)}`, '400 GRAPHQL_PARSE_FAILED', /more than 15 deep/],
    [`{ ...F0 } ${doubling.join(' ')}`, '400 GRAPHQL_PARSE_FAILED', /more than 1000 fields/],
    ['{ ...A } fragment A on Query { ...A }', '400 GRAPHQL_PARSE_FAILED', /more than 1000 fields/],
    [bets('['.repeat(15_000)), '400 GRAPHQL_PARSE_FAILED', /tokens|too deeply/],
    [`{ __typename }${' '.repeat(20_000)}`, '400 BAD_REQUEST', /longer than/],
  ] as const;
  for (const [text, code, message] of cases) {
    const reply = await query(text);
    expect([codeOf(reply), reply.errors[0].message]).toEqual([
      code,
      expect.stringMatching(message),
    ]);
  }
  expect(codeOf(await post('query', 'not JSON', signedIn))).toBe('400 BAD_REQUEST');
});

test("a client's tools can read the schema", async () => {
  const { data } = await (await setUp()).query(getIntrospectionQuery());
  expect(Object.keys(buildClientSchema(data).getMutationType()!.getFields())).toEqual([
    'cancelBet',
  ]);
});
