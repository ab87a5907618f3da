import { useEffect, useState } from 'preact/hooks';
import { Status } from '../parts/badge.js';
import { Frame } from './frame.js';
import { Options } from './options.js';
import { useGame, type Schemas } from './use-game.js';

type Move = Schemas['SlipMove']['move'];

const RUNNING = ['unresulted', 'partially-refunded'];
const endings: [Move, string][] = [
  ['win', 'Win'],
  ['lose', 'Lose'],
  ['cash-out', 'Cash out'],
  ['refund', 'Refund'],
];

export function Slip({ opening }: { opening: Schemas['Opening'] }) {
  const { pass, stakes, currency, selections = [] } = opening;
  const { busy, result, calls, play, problem } = useGame('slip', pass);
  const [stake, setStake] = useState(stakes[2] ?? '');
  const [picked, setPicked] = useState(selections.slice(0, 1));
  const refresh = () => play({ move: 'refresh' });
  useEffect(refresh, []);
  const toggle = (selection: Schemas['Selection']) => {
    const others = picked.filter(({ event }) => event !== selection.event);
    setPicked(picked.includes(selection) ? others : [...others, selection]);
  };
  const place = () => play({ move: 'place', stake, selections: picked.map(({ id }) => id) });
  const [last] = result?.calls ?? [];

  return (
    <Frame {...{ opening, result, calls, busy }} onRefresh={refresh}>
      <div class="controls">
        {[...new Set(selections.map(({ event }) => event))].map((event) => (
          <fieldset key={event} class="market">
            <legend class="muted">{event}</legend>
            <div>
              {selections
                .filter((one) => one.event === event)
                .map((one) => (
                  <button
                    key={one.id}
                    aria-pressed={picked.includes(one)}
                    onClick={() => toggle(one)}
                  >
                    {one.name} <b>{one.odds}</b>
                  </button>
                ))}
            </div>
          </fieldset>
        ))}
        <Options
          label={`Stake in ${currency}`}
          options={stakes}
          value={stake}
          onChange={setStake}
        />
        <div class="moves">
          <button class="spin" aria-disabled={busy} disabled={picked.length === 0} onClick={place}>
            {picked.length > 1 ? 'Place multi' : 'Place bet'}
          </button>
        </div>
        <p class={problem ? 'message error' : 'message'} role="status">
          {!busy && (problem ?? (last && `${last.label}: accepted`))}
        </p>
      </div>
      <ol class="bets" aria-label="Your bets">
        {result?.bets.length === 0 && (
          <li class="muted">Place a bet, then decide here how it ends.</li>
        )}
        {result?.bets.map((bet) => (
          <li key={bet.id}>
            <div class="spread">
              <b>
                {bet.stake} {currency}
                {bet.payout !== undefined && ` → ${bet.payout}`}
              </b>
              <Status is={statusOf(bet)} />
            </div>
            {bet.legs.map(({ event, odds }, index) => (
              <small key={index} class="muted">
                {event} at {odds}
              </small>
            ))}
            <div class="inline">
              {[
                ...(RUNNING.includes(bet.status) ? endings : []),
                ['duplicate', 'Duplicate'] as const,
              ].map(([move, text]) => (
                <button
                  key={move}
                  class="small"
                  aria-disabled={busy}
                  onClick={() => play({ move, betId: bet.id })}
                >
                  {text}
                </button>
              ))}
            </div>
          </li>
        ))}
      </ol>
    </Frame>
  );
}

function statusOf({ status, payout = '', cashedOut }: Schemas['Bet']): string {
  if (status !== 'paid') return RUNNING.includes(status) ? 'open' : status.replace('fully-', '');
  if (cashedOut) return 'cashed out';
  return /[1-9]/.test(payout) ? 'won' : 'lost';
}
