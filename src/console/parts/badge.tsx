import type { ComponentChildren } from 'preact';

export type Tone = 'good' | 'warn' | 'bad' | 'busy' | 'quiet';

const wordsByTone: [Tone, string][] = [
  ['good', 'accepted active completed paid passed won'],
  ['warn', 'refused rejected warned should unsettled forfeited stopped'],
  ['bad', 'failed stuck must unavailable orphaned'],
  ['busy', 'pending requested processing unresulted playing stopping open'],
];

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return <span class={`badge ${tone}`}>{children}</span>;
}

/** A status, in the colour that its word suggests. */
export function Status({ is }: { is: string }) {
  const found = wordsByTone.find(([, words]) => words.split(' ').includes(is.toLowerCase()));
  return <Badge tone={found?.[0] ?? 'quiet'}>{is}</Badge>;
}
