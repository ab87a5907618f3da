import type { Schemas } from './use-game.js';

const symbols = [
  { name: 'seven', path: 'M5 3h15v4l-8 14H6.5L14 7.5H5z' },
  { name: 'star', path: 'm12 2 3 6.5 7 .9-5.2 4.9 1.4 7L12 17.8l-6.2 3.5 1.4-7L2 9.4l7-.9z' },
  { name: 'gem', path: 'M7 4h10l5 6-10 12L2 10z' },
  { name: 'heart', path: 'M12 21 4 13a5.3 5.3 0 0 1 8-7 5.3 5.3 0 0 1 8 7z' },
  { name: 'bolt', path: 'M14 1 4 14h6l-1 9 11-14h-7z' },
  { name: 'crown', path: 'M2 6l5.5 5L12 3l4.5 8L22 6l-2 14H4z' },
];

/** Only the middle row pays. The rows around it are scenery. */
export function Reels({ spin, spinning }: { spin: Schemas['Spin']; spinning: boolean }) {
  const symbolAt = (index: number) => symbols[index % symbols.length];
  const names = spin.line.map((index) => symbolAt(index)?.name).join(', ');
  return (
    <div
      class={spinning ? 'reels spinning' : 'reels'}
      role="img"
      aria-label={spinning ? 'Spinning' : names}
    >
      {spin.line.map((index, reel) => (
        <div key={reel} class={!spinning && reel < spin.matched ? 'reel paying' : 'reel'}>
          {[index + 1 + ((reel * 2) % 5), index, index + 5 - reel]
            .map(symbolAt)
            .map((symbol, row) => (
              <svg key={row} class={symbol?.name} viewBox="-5 -5 34 34">
                <path d={symbol?.path} />
              </svg>
            ))}
        </div>
      ))}
    </div>
  );
}
