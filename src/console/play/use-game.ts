import { useState } from 'preact/hooks';
import type { components } from '../../generated/play.js';
import { fetchOk } from '../api/fetch-ok.js';
import { useTask } from '../api/use-task.js';

const MOST_CALLS_KEPT = 50;

export type Schemas = components['schemas'];

interface Games {
  slot: { move: Schemas['SlotMove']; result: Schemas['SlotResult'] };
  slip: { move: Schemas['SlipMove']; result: Schemas['SlipResult'] };
}

/** Makes one move at a time. `show` may take its time over a result before that is shown. */
export function useGame<Kind extends keyof Games>(kind: Kind, pass: string) {
  type Result = Games[Kind]['result'];
  const { busy, error, run } = useTask();
  const [result, setResult] = useState<Result>();
  const [calls, setCalls] = useState<Schemas['Call'][]>([]);
  const play = (
    move: Omit<Games[Kind]['move'], 'pass'>,
    show?: (coming: Promise<Result>) => Promise<void>,
  ) =>
    run(async () => {
      const coming = fetchOk(kind, {
        method: 'POST',
        body: JSON.stringify({ ...move, pass }),
      }).then((response) => response.json() as Promise<Result>);
      await show?.(coming);
      const next = await coming;
      setResult(next);
      setCalls((earlier) => [...next.calls.toReversed(), ...earlier].slice(0, MOST_CALLS_KEPT));
    });
  return { busy, result, calls, play, problem: error ?? problemIn(result?.calls) };
}

function problemIn(calls: Schemas['Call'][] = []): string | undefined {
  const call = calls.find(({ outcome }) => outcome !== 'accepted');
  if (!call) return undefined;
  const what = call.outcome === 'refused' ? 'refused' : 'no usable reply from the wallet';
  return `${call.label}: ${what}${call.code ? ` (${call.code})` : ''}`;
}
