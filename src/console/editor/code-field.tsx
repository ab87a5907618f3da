import type { RefObject } from 'preact';

/** A text area with numbered lines, which grows with its text. */
export function CodeField(props: {
  label: string;
  text: string;
  markedLine?: number;
  area: RefObject<HTMLTextAreaElement | null>;
  onInput: (text: string) => void;
}) {
  const { label, text, markedLine, area, onInput } = props;
  const lines = text.split(/\r\n?|\n/);
  return (
    <div class="code-field">
      <div aria-hidden>
        {lines.map((_line, index) => (
          <div key={index} class={index + 1 === markedLine ? 'marked' : undefined}>
            {index + 1}
          </div>
        ))}
      </div>
      <textarea
        ref={area}
        aria-label={label}
        aria-invalid={markedLine !== undefined}
        rows={Math.max(14, lines.length + 1)}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        value={text}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
    </div>
  );
}

export function goToLine(area: HTMLTextAreaElement | null, line: number): void {
  if (!area) return;
  const lines = area.value.split('\n');
  const end = lines.slice(0, line).join('\n').length;
  area.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
  area.focus();
}
