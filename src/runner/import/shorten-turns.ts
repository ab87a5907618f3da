import type { RecordedStep } from '../../core/provider/recorder.js';

const MOST_COPIES = 50;

/** Writes as a fault what a fault says in fewer steps. The wallet gets the same calls. */
export function shortenTurns(turns: RecordedStep[][]): RecordedStep[][] {
  const short: RecordedStep[][] = [];
  for (const turn of turns) {
    const repeat = alone(turn);
    const isPlainRepeat = repeat?.action === 'resend' && !repeat.fault && !repeat.amount;
    const original = isPlainRepeat ? repeat.of[0] : undefined;
    const [twoBack, oneBack] = [alone(short.at(-2)), alone(short.at(-1))];
    if (original && original === oneBack && addCopy(original)) continue;
    if (original && original === twoBack && oneBack && isOvertaken(original, oneBack)) {
      original.fault = { kind: 'reorder' };
      continue;
    }
    short.push(turn);
  }
  for (const { action, of } of short.flat()) {
    if (action === 'resend' && of[0]) of[0].isRepeated = true;
  }
  return short;
}

function alone(turn: RecordedStep[] = []): RecordedStep | undefined {
  return turn.length === 1 ? turn[0] : undefined;
}

function addCopy(step: RecordedStep): boolean {
  const { fault } = step;
  if (fault && (fault.kind !== 'duplicate' || fault.atOnce)) return false;
  const copies = fault ? Number(fault.copies ?? 1) + 1 : 1;
  if (copies > MOST_COPIES) return false;
  step.fault = { kind: 'duplicate', copies: copies > 1 ? copies : undefined };
  return true;
}

function isOvertaken(step: RecordedStep, next: RecordedStep): boolean {
  const isPlain = next.fault === undefined || next.fault.kind === 'duplicate';
  return step.fault?.kind === 'drop-request' && next.player === step.player && isPlain;
}
