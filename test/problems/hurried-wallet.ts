// A Slotegrator wallet as a team in a hurry writes one. It shares no code with wagersim.
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export const BUGS = [
  'refund paid again',
  'unknown bet refunded',
  'rollback not booked',
  'no lock',
  'balance as a string',
  'zero refused',
  'values trimmed',
];

// Money is kept in ten-thousandths, like a DECIMAL(18,4).
const units = (amount) => Math.round(Number(amount) * 10_000);

const urlencode = (value) =>
  encodeURIComponent(value)
    .replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
    .replaceAll('%20', '+');

export async function startHurriedWallet(bugs: string[], { merchantId, merchantKey }, port = 0) {
  const has = (bug) => bugs.includes(bug);
  const balances = new Map([
    ['1001', units(100)],
    ['1002', units(100)],
  ]);
  const rows = new Map();
  let lastId = 0;

  function isSigned(form, headers) {
    const pairs = [...form].map(([name, value]) => [
      name,
      has('values trimmed') ? value.trim() : value,
    ]);
    for (const name of ['X-Merchant-Id', 'X-Timestamp', 'X-Nonce']) {
      pairs.push([name, headers[name.toLowerCase()] ?? '']);
    }
    const top = ([name]: string[]) => name!.split('[')[0]!;
    const signed = pairs
      .sort((a, b) => Number(top(a) > top(b)) - Number(top(a) < top(b)))
      .map((pair) => pair.map(urlencode).join('='))
      .join('&');
    return (
      headers['x-merchant-id'] === merchantId &&
      Math.abs(Date.now() / 1000 - Number(headers['x-timestamp'])) <= 30 &&
      headers['x-sign'] === createHmac('sha1', merchantKey).update(signed).digest('hex')
    );
  }

  /** Marks a transaction as undone, also one that has yet to arrive, and gives what undoing it moves. */
  function undo(key) {
    const row = rows.get(key) ?? { id: ++lastId, moved: 0 };
    const back = row.undone ? 0 : -row.moved;
    rows.set(key, Object.assign(row, { undone: true }));
    if (row.bet && back !== 0) Object.assign(row.bet, { undone: false, refund: undefined });
    return back;
  }

  function book(call, listed, balance) {
    const keyOf = (id) => `${call.player_id} ${id}`;
    const amount = units(call.amount);
    const earlier = rows.get(keyOf(call.transaction_id));
    if (earlier) {
      const again = call.action === 'refund' && has('refund paid again') ? earlier.moved : 0;
      return { id: earlier.id, moved: again };
    }
    const row: Record<string, unknown> = { id: ++lastId, action: call.action, moved: 0 };
    if (call.action === 'bet' && amount > 0 && amount > balance) return undefined;
    if (call.action === 'bet') row.moved = -amount;
    if (call.action === 'win') row.moved = amount;
    if (call.action === 'rollback') {
      // A refund is undone before its bet, whichever the list names first.
      const refunds = listed.filter((id) => rows.get(keyOf(id))?.action === 'refund');
      const back = [...refunds, ...listed].reduce((sum, id) => sum + undo(keyOf(id)), 0);
      if (!has('rollback not booked')) row.moved = back;
    }
    if (call.action === 'refund') {
      const bet = rows.get(keyOf(call.bet_transaction_id));
      if (bet?.action !== 'win') row.moved = undo(keyOf(call.bet_transaction_id));
      if (!bet && has('unknown bet refunded')) row.moved = amount;
      if (bet?.action === 'bet') {
        row.id = bet.refund ??= row.id;
        row.bet = bet;
      }
    }
    rows.set(keyOf(call.transaction_id), row);
    return row as { id: number; moved: number };
  }

  async function answer(form: URLSearchParams, headers) {
    const call = Object.fromEntries(form);
    const error = (why) => ({ error_code: 'INTERNAL_ERROR', error_description: why });
    const show = (held) =>
      has('balance as a string') ? (held / 10_000).toFixed(4) : held / 10_000;
    if (!isSigned(form, headers)) return error('Bad sign');
    const player = call.player_id!;
    if (!balances.has(player) || call.currency !== 'EUR') return error('No such player');
    if (call.action === 'balance') return { balance: show(balances.get(player)) };
    if (!call.transaction_id) return error('No transaction_id');
    if (call.action !== 'rollback') {
      if (!/^\d+(\.\d+)?$/.test(call.amount ?? '')) return error('Bad amount');
      if (has('zero refused') && !Number(call.amount)) return error('Amount is required');
    }

    const listed = [...form]
      .filter(([name]) => name.endsWith('[transaction_id]'))
      .map(([, id]) => id);
    const balance = balances.get(player)!;
    const row = book(call, listed, balance);
    if (!row) return { error_code: 'INSUFFICIENT_FUNDS', error_description: 'Not enough money' };
    if (has('no lock') && row.moved !== 0) await sleep(2);
    const after = (row.moved === 0 ? balances.get(player)! : balance) + row.moved;
    balances.set(player, after);
    return {
      balance: show(after),
      transaction_id: String(row.id),
      ...(call.action === 'rollback' && { rollback_transactions: listed }),
    };
  }

  const server = createServer((request, response) => {
    void text(request)
      .then((body) => answer(new URLSearchParams(body), request.headers))
      .then((reply) =>
        response.setHeader('Content-Type', 'application/json').end(JSON.stringify(reply)),
      );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    balances,
    close: () => server.close().closeAllConnections(),
  };
}
