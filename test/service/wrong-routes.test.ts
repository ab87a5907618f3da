import { expect, test } from 'vitest';
import { startStaging } from './staging.js';

const at = '/sandboxes/default';

test.each([
  ['/api/v1/games/catalogue', 'softbet', 'Did you mean \\"/api/v1/games/catalog\\"?'],
  ['/api/index.php/games', 'slotegrator', 'Did you mean \\"/api/index.php/v1/games\\"?'],
  ['/api/v1/api/v1/games', 'softbet', 'There is no route GET /api/v1/api/v1/games."'],
  ['/v1//events', 'ucrm', 'Did you mean \\"/v1/events\\"?'],
  ['/api/index.php/v1/games', 'slotegrator', 'Slotegrator is not configured.'],
])('GET %s is refused with advice, journaled, and not blamed', async (path, provider, advice) => {
  const { url, get } = await startStaging();
  const response = await fetch(`${url}${path}?page=1`, { headers: { 'x-api-key': 'their-key' } });
  expect([response.status, await response.text()]).toEqual([404, expect.stringContaining(advice)]);
  expect((await get(`${at}/journal`)).items).toMatchObject([
    {
      provider,
      label: `GET ${path}`,
      request: { headers: { 'x-api-key': '[secret]' } },
      response: { status: 404 },
      findings: [],
    },
  ]);
});

test("a path that is no one provider's is refused, and is not journaled", async () => {
  const { url, get, call } = await startStaging();
  const messageAt = async (path) => (await (await fetch(url + path)).json()).message;
  expect(await messageAt('/api/games')).toBe('There is no route GET /api/games.');
  expect(await messageAt('/%E0')).toBe('The path is not validly encoded.');
  expect(await messageAt(`/${'a'.repeat(5000)}`)).toBe('There is no such route.');
  expect((await call('POST', `${at}/clock`)).body.message).toMatch(/Use GET or PUT\.$/);
  expect((await call('GET', `${at}/jornal`)).body.message).toContain(`"/_sim${at}/journal"?`);
  expect((await get(`${at}/journal`)).items).toEqual([]);
});

test("each provider's API URL is the start of its paths", async () => {
  const { url, get } = await startStaging();
  const { providers } = await get('/about');
  expect(Object.fromEntries(providers.map(({ name, apiUrl }) => [name, apiUrl]))).toEqual({
    softbet: `${url}/api/v1`,
    slotegrator: `${url}/api/index.php/v1`,
    betmakers: `${url}/query`,
    ucrm: `${url}/v1`,
  });
});
