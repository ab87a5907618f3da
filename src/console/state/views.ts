/** A column's path into the record. Several paths are shown side by side. */
type Columns = Record<string, string>;

export interface Source {
  collection: string;
  title: string;
  columns: Columns;
  /** Where the record keeps its player's id and currency. */
  player: string;
  /** Actions that take the record's id as `of`. */
  actions: string[];
}

const casinos = [
  ['softbet', 'SoftBet'],
  ['slotegrator', 'Slotegrator'],
] as const;
const OWN_PLAYER = 'playerId currency';
const CALL_PLAYER = 'call.player.id call.player.currency';

/** The collections that are worth a table of their own. The rest are under "All records". */
export const views: Record<string, Source[]> = {
  sessions: casinos.map(([name, title]) => ({
    collection: `${name}.sessions`,
    title,
    columns: {
      Player: 'playerId',
      Currency: 'currency',
      Game: 'gameUuid',
      Launched: 'launchedAtMs',
    },
    player: OWN_PLAYER,
    actions: [],
  })),
  bets: [
    ...casinos.map(([name, title]) => ({
      collection: `${name}.transactions`,
      title,
      columns: {
        Time: 'createdAtMs',
        Player: 'call.player.id',
        Call: 'call.action',
        Amount: 'call.amount call.player.currency',
        Status: 'status',
        Balance: 'balance',
      },
      player: CALL_PLAYER,
      actions: ['refund', 'resend'],
    })),
    {
      collection: 'betmakers.bets',
      title: 'BetMakers',
      columns: {
        Time: 'createdAtMs',
        Player: 'player.id',
        Stake: 'stake player.currency',
        Status: 'status',
        Payout: 'payout',
      },
      player: 'player.id player.currency',
      actions: ['settle', 'refund'],
    },
  ],
  grants: [
    {
      collection: 'ucrm.grants',
      title: 'UCRM',
      columns: {
        Time: 'createdAtMs',
        Player: 'playerId',
        Type: 'call.body.template.type',
        Status: 'status',
        Reason: 'reason error.code',
      },
      player: CALL_PLAYER,
      actions: ['inspect', 'cancel', 'reconcile'],
    },
  ],
  campaigns: [
    {
      collection: 'softbet.campaigns',
      title: 'SoftBet',
      columns: {
        Player: 'playerId',
        Kind: 'kind',
        Status: 'status',
        Granted: 'count',
        Left: 'left',
        Won: 'won currency',
      },
      player: OWN_PLAYER,
      actions: ['cancel-campaign'],
    },
    {
      collection: 'slotegrator.campaigns',
      title: 'Slotegrator free spins',
      columns: {
        Player: 'playerId',
        Granted: 'quantity',
        Left: 'left',
        Won: 'totalWin currency',
        Until: 'validUntilMs',
        Cancelled: 'canceled',
      },
      player: OWN_PLAYER,
      actions: ['free-spin'],
    },
    {
      collection: 'slotegrator.vouchers',
      title: 'Slotegrator vouchers',
      columns: {
        Player: 'playerId',
        Title: 'title',
        Playable: 'playable currency',
        Won: 'winnings',
        Until: 'validUntilMs',
        Ended: 'ended',
      },
      player: OWN_PLAYER,
      actions: ['use-voucher'],
    },
  ],
};

/** The values at a column's paths. */
export function valuesAt(record: unknown, paths: string): unknown[] {
  const step = (value: unknown, key: string): unknown =>
    typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
  return paths.split(' ').map((path) => path.split('.').reduce(step, record));
}
