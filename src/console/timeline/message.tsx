import { parse, stringify } from 'lossless-json';
import { useState } from 'preact/hooks';
import { parseJson } from '../../core/http/parse-json.js';
import { CopyButton } from '../parts/copy-button.js';

/** A request or a reply, as it was on the wire unless it is asked to be formatted. */
export function Message(props: {
  title: string;
  start: string;
  headers: Record<string, string>;
  body: string;
}) {
  const { title, start, headers, body } = props;
  const [formatted, setFormatted] = useState(false);
  const head = Object.entries(headers)
    .map(([name, value]) => `\n${name}: ${value}`)
    .join('');
  return (
    <section aria-label={title}>
      <header class="spread">
        <h3>{title}</h3>
        <div class="buttons">
          {body && (
            <button class="small" aria-pressed={formatted} onClick={() => setFormatted(!formatted)}>
              Format
            </button>
          )}
          <CopyButton text={`${start}${head}\n\n${body}`} what={`the ${title.toLowerCase()}`} />
        </div>
      </header>
      <pre tabIndex={0}>
        <b>{start}</b>
        <span class="muted">{head}</span>
        {body && `\n\n${formatted ? format(body) : body}`}
      </pre>
    </section>
  );
}

/** Indents JSON, with its numbers as they were written, and gives a form one field to a line. */
function format(body: string): string {
  if (!/^\w+=\S*$/.test(body)) return stringify(parseJson(body, parse), null, 2) ?? body;
  return [...new URLSearchParams(body)].map(([name, value]) => `${name} = ${value}`).join('\n');
}
