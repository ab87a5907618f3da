import { useEffect, useState } from 'preact/hooks';
import { Frame } from './frame.js';
import { Options } from './options.js';
import { Reels } from './reels.js';
import { useGame, type Schemas } from './use-game.js';

const SPIN_MS = 450;
const AT_REST = { line: [2, 0, 1, 5, 3], matched: 0, win: '0' };
const forces = {
  Chance: undefined,
  Win: 'win',
  Loss: 'loss',
  Refund: 'refund',
  Duplicate: 'duplicate',
} as const;
type Outcome = keyof typeof forces;

function beat(): Promise<void> {
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return new Promise((resolve) => setTimeout(resolve, isStill ? 0 : SPIN_MS));
}

export function Slot({ opening }: { opening: Schemas['Opening'] }) {
  const { pass, stakes, bonusPrices, currency } = opening;
  const { busy, result, calls, play, problem } = useGame('slot', pass);
  const [stake, setStake] = useState(stakes[2] ?? '');
  const [outcome, setOutcome] = useState<Outcome>('Chance');
  const [spin, setSpin] = useState(AT_REST);
  const [spinning, setSpinning] = useState(false);
  const [progress, setProgress] = useState('');

  const animate = async (coming: Promise<Schemas['SlotResult']>) => {
    setSpin({ ...spin, matched: 0 });
    setSpinning(true);
    try {
      const [{ spins }] = await Promise.all([coming, beat()]);
      for (const [index, next] of spins.entries()) {
        if (index > 0) {
          await beat()
            .then(() => setSpinning(true))
            .then(beat);
        }
        setSpin(next);
        setSpinning(false);
        if (spins.length > 1) {
          setProgress(`Bonus spin ${index + 1} of ${spins.length}: ${next.win}`);
        }
      }
    } finally {
      setSpinning(false);
      setProgress('');
    }
  };
  const refresh = () => play({ move: 'refresh', stake });
  useEffect(refresh, []);
  const button = (move: Schemas['SlotMove']['move'], text: string) => (
    <button
      class={move}
      aria-disabled={busy}
      onClick={() => play({ move, stake, force: forces[outcome] }, animate)}
    >
      {text}
    </button>
  );
  const price = bonusPrices?.[stakes.indexOf(stake)];
  const { freeSpins = 0, vouchers = 0 } = result ?? {};

  return (
    <Frame {...{ opening, result, calls, busy }} onRefresh={refresh}>
      <div class="stage">
        <Reels spin={spin} spinning={spinning} />
        <p class={problem && !busy ? 'message error' : 'message'} role="status">
          {busy ? progress : (problem ?? summaryOf(result, currency))}
        </p>
      </div>
      <div class="controls">
        <Options
          label={`Stake in ${currency}`}
          options={stakes}
          value={stake}
          onChange={setStake}
        />
        <Options
          label="Outcome"
          options={Object.keys(forces) as Outcome[]}
          value={outcome}
          onChange={setOutcome}
        />
        <div class="moves">
          {button('spin', 'Spin')}
          {price && button('buy-bonus', `Buy bonus · ${price}`)}
          {freeSpins > 0 && button('free-spin', `Free spin · ${freeSpins} left`)}
          {vouchers > 0 && button('voucher', `Voucher · ${vouchers} left`)}
        </div>
      </div>
    </Frame>
  );
}

function summaryOf(result: Schemas['SlotResult'] | undefined, currency: string): string {
  if (result?.calls.some(({ label }) => label === 'Refund')) return 'The bet was refunded';
  if (!result?.spins.length) return 'Three or more from the left pay';
  if (!/[1-9]/.test(result.won)) return 'No win';
  return `${result.spins.length > 1 ? 'The bonus won' : 'You won'} ${result.won} ${currency}`;
}
