import { stubWallet } from '../support/stub-wallet.js';

/** A JSON server. `answer` gives `[status, body]`, or nothing for a plain success. */
export async function stubOperator(answer?) {
  const calls: { route: string; body; raw: string; headers }[] = [];
  const { origin: walletOrigin } = await stubWallet((_fields, response, { url, headers }, raw) => {
    const route = url.replace('/betmakers/', '');
    const call = { route, raw, body: raw && JSON.parse(raw), headers };
    calls.push(call);
    const [status, body] = answer?.(call, response) ?? [200, { success: true }];
    if (status > 0) {
      response.writeHead(status).end(typeof body === 'string' ? body : JSON.stringify(body));
    }
  });
  return { walletOrigin, calls, routes: () => calls.map(({ route }) => route) };
}

export function refusal(statusCode, code = 'NO') {
  return [statusCode, { message: 'No.', code, statusCode }];
}
