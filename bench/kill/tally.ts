import type { Senders } from './senders.js';

export type Query = <Row>(text: string) => Promise<Row[]>;

interface Row {
  seq: number | string;
  id: string;
  body: string;
}

/** Holds what the database has against what was acknowledged. */
export class Tally {
  readonly lost = new Set<string>();
  readonly doubled = new Set<string>();
  private readonly events = new Map<number, string>();
  private readonly journaled = new Set<string>();
  private readonly wins = new Set<string>();
  private readonly readUpTo = new Map<string, number>();

  constructor(private readonly query: Query) {}

  /** Reads the rows that are new since the last check. */
  async check(acknowledged: Senders): Promise<void> {
    for (const { id, body } of await this.newRows("records WHERE collection = 'ucrm.events'")) {
      const { number } = (JSON.parse(body) as { properties: { number: number } }).properties;
      if (this.events.has(number)) this.doubled.add(`event ${number}`);
      this.events.set(number, id);
    }
    for (const { body } of await this.newRows("journal WHERE operation = 'ingestEvent'", "''")) {
      this.journaled.add(/ingestion_id\W+([\w-]+)/.exec(body)?.[1] ?? '');
    }
    for (const { id } of await this.newRows("records WHERE collection = 'softbet.transactions'")) {
      this.wins.add(id);
    }

    for (const [number, id] of acknowledged.events) {
      if (this.events.get(number) !== id) this.lost.add(`event ${number}`);
      if (!this.journaled.has(id)) this.lost.add(`the journal's entry on event ${number}`);
    }
    for (const [amount, id] of acknowledged.wins) {
      if (!this.wins.has(id)) this.lost.add(`win ${amount}`);
    }
  }

  /** Each event is counted once on its player. */
  async checkPlayers(): Promise<void> {
    const players = await this.query<Row>(
      "SELECT body FROM records WHERE collection = 'ucrm.players'",
    );
    const counts = players.map(
      ({ body }) => (JSON.parse(body) as { eventCount: number }).eventCount,
    );
    const excess = counts.reduce((sum, count) => sum + count, 0) - this.events.size;
    if (excess > 0) this.doubled.add(`${excess} of the players' counts`);
    if (excess < 0) this.lost.add(`${-excess} of the players' counts`);
  }

  /** Each win reached the wallet, and never under a second id. */
  checkWallet(acknowledged: Senders, heard: Map<number, Set<string>>): void {
    for (const [amount, id] of acknowledged.wins) {
      if (!heard.get(amount)?.has(id)) this.lost.add(`the call of win ${amount}`);
    }
    for (const [amount, ids] of heard) if (ids.size > 1) this.doubled.add(`win ${amount}`);
  }

  private async newRows(from: string, id = 'id'): Promise<Row[]> {
    const after = this.readUpTo.get(from) ?? 0;
    const rows = await this.query<Row>(
      `SELECT seq, ${id} AS id, body FROM ${from} AND seq > ${after} ORDER BY seq`,
    );
    this.readUpTo.set(from, Number(rows.at(-1)?.seq ?? after));
    return rows;
  }
}
