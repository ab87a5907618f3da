import type { ComponentChildren } from 'preact';
import { Status } from '../parts/badge.js';
import type { Schemas } from './use-game.js';

interface Props {
  opening: Schemas['Opening'];
  result: { balance?: string } | undefined;
  calls: Schemas['Call'][];
  busy: boolean;
  onRefresh: () => void;
  children: ComponentChildren;
}

/** What both games have: the player, the balance, the way out, and the calls that were made. */
export function Frame({ opening, result, calls, busy, onRefresh, children }: Props) {
  const { kind, title, provider, player, currency, returnUrl } = opening;
  const balance = result?.balance;
  return (
    <main class={`frame ${kind}`} aria-busy={busy}>
      <header>
        <div class="title">
          <h1>{title}</h1>
          <small class="muted">
            {provider} · {player ?? 'Demo'}
          </small>
        </div>
        <button class="balance" title="Read the balance again" onClick={onRefresh}>
          <small class="muted">{player === undefined ? 'Play money' : 'Balance'} ↻</small>
          <b>{balance === undefined ? '–' : `${balance} ${currency}`}</b>
        </button>
        {returnUrl && (
          <a class="button" href={returnUrl} target="_top" rel="noreferrer">
            Leave
          </a>
        )}
      </header>
      {children}
      <details class="calls">
        <summary>{player === undefined ? 'Moves' : 'Calls to the wallet'}</summary>
        <ol>
          {calls.map(({ label, amount, outcome, code, balance: after }, index) => (
            <li key={index}>
              <span>
                {label} <b>{amount}</b>
              </span>
              <span class="muted">{code ?? after}</span>
              <Status is={outcome} />
            </li>
          ))}
        </ol>
      </details>
    </main>
  );
}
