import { config } from '../speed/traffic.js';

const EVENT_SENDERS = 16;
const PLAYERS = 50;
const SANDBOX = '/_sim/sandboxes/default';

/** Numbered events and wins, sent as a careful site sends them, and what was acknowledged of them. */
export class Senders {
  /** The ingestion id of each event, by its number. */
  readonly events = new Map<number, string>();
  /** The transaction id of each win, by its amount. */
  readonly wins = new Map<number, string>();
  /** How often a kill took an event's reply. */
  cutOff = 0;
  private readonly unanswered: number[] = [];
  private sent = { events: 0, wins: 0 };

  constructor(private readonly url: string) {}

  /** Ends when the service dies. */
  async sendUntilKilled(): Promise<void> {
    const sendEvents = async () => {
      while (await this.sendEvent(this.unanswered.pop() ?? ++this.sent.events));
    };
    const sendWins = async () => {
      while (await this.sendWin(++this.sent.wins));
    };
    await Promise.all([sendWins(), ...Array.from({ length: EVENT_SENDERS }, sendEvents)]);
  }

  /** Sends what is still unanswered, and has the service make all its pending calls. */
  async finish(): Promise<void> {
    for (const number of this.unanswered.splice(0)) await this.sendEvent(number);
    for (let tries = 0; tries < 100; tries++) {
      await this.post(`${SANDBOX}/clock/advance`, { by: '10m' });
      const response = await fetch(`${this.url}${SANDBOX}/deliveries`);
      const { items } = (await response.json()) as { items: { type: string }[] };
      if (!items.some(({ type }) => type === 'call')) return;
    }
    throw new Error('The service never made its pending calls.');
  }

  private async sendEvent(number: number): Promise<boolean> {
    const event = {
      event: 'custom_numbered',
      external_id: `player_${number % PLAYERS}`,
      timestamp: '2026-05-08T10:00:00Z',
      properties: { number },
    };
    const reply = await this.post<{ data: { ingestion_id: string } }>('/v1/events', event, {
      authorization: `Bearer ${config.ucrm.apiKey}`,
      'idempotency-key': `event-${number}`,
    });
    if (reply) this.events.set(number, reply.data.ingestion_id);
    else {
      this.cutOff++;
      this.unanswered.push(number);
    }
    return reply !== undefined;
  }

  /** Each is acknowledged with its retry still to come. */
  private async sendWin(amount: number): Promise<boolean> {
    const reply = await this.post<{ id: string }>(`${SANDBOX}/actions/softbet.win`, {
      player: { id: 'winner', currency: 'EUR' },
      params: { amount: String(amount) },
      faults: [amount % 2 === 0 ? 'drop-request' : 'lose-reply'],
    });
    if (reply) this.wins.set(amount, reply.id);
    return reply !== undefined;
  }

  /** Gives nothing if no whole reply came. A refusal ends the benchmark. */
  private async post<Reply>(path: string, json: object, headers = {}): Promise<Reply | undefined> {
    const init = { method: 'POST', headers, body: JSON.stringify(json) };
    const response = await fetch(this.url + path, init).catch(() => undefined);
    const text = await response?.text().catch(() => undefined);
    if (!response || text === undefined) return undefined;
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${text}`);
    return JSON.parse(text) as Reply;
  }
}
