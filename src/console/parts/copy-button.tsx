import { useState } from 'preact/hooks';

const SHOWN_MS = 1500;

/** If it is `spelt`, `what` is on the button too. */
export function CopyButton({ text, what, spelt }: { text: string; what: string; spelt?: boolean }) {
  const [label, setLabel] = useState('Copy');
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setLabel('Copied');
      setTimeout(() => setLabel('Copy'), SHOWN_MS);
    } catch {
      // Over plain HTTP, only a loopback address gets the clipboard.
      prompt(`Copy ${what}:`, text);
    }
  };
  return (
    <button type="button" class="small" aria-label={`${label} ${what}`} onClick={() => void copy()}>
      {spelt ? `${label} ${what}` : label}
    </button>
  );
}
