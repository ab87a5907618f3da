import { useState } from 'preact/hooks';
import { parseJsonAsText } from '../../core/http/parse-json-as-text.js';
import type { Schemas } from '../api/control.js';
import { textOf } from '../format.js';
import { Field, Form } from '../parts/form.js';

/** By dotted path, what is typed in. `null` leaves a field out. */
type Changes = Map<string, string | null>;

/** Only what is changed is sent as an edit, so a secret that the journal masks goes out as it was. */
export function CallEditor(props: {
  body: string;
  onSend: (edits: Schemas['Edits']) => Promise<unknown>;
}) {
  const fields = fieldsIn(props.body);
  const [changes, setChanges] = useState<Changes>(new Map());
  const [rawBody, setRawBody] = useState<string>();
  const [more, setMore] = useState({ fields: '', headers: '' });
  const change = (name: string, value: string | null) =>
    setChanges(new Map(changes).set(name, value));

  const send = () => {
    const changed = [...changes].filter(([name, value]) => value !== fields.get(name));
    const extra = [
      ...changed.filter(([, value]) => value !== null),
      ...pairsIn(more.fields, '=', 'name=value'),
    ];
    const omit = changed.filter(([, value]) => value === null).map(([name]) => name);
    const headers = pairsIn(more.headers, ':', 'Name: value');
    return props.onSend({
      ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
      ...(rawBody === undefined
        ? {
            extra: extra.length > 0 ? Object.fromEntries(extra) : undefined,
            omit: omit.length > 0 ? omit : undefined,
          }
        : { rawBody }),
    });
  };
  const lines = (name: keyof typeof more, label: string, placeholder: string) => (
    <Field label={label}>
      <textarea
        rows={2}
        placeholder={placeholder}
        value={more[name]}
        onInput={({ currentTarget }) => setMore({ ...more, [name]: currentTarget.value })}
      />
    </Field>
  );

  return (
    <section class="card padded call-editor" aria-label="Edit the call">
      <Form submit="Send the edited call" onSubmit={send}>
        <div class="spread">
          <small class="muted">It is signed afresh, and judged as it is sent.</small>
          <button
            type="button"
            class="small"
            aria-pressed={rawBody !== undefined}
            onClick={() => setRawBody(rawBody === undefined ? props.body : undefined)}
          >
            Raw body
          </button>
        </div>
        {rawBody === undefined ? (
          <div class="fields">
            {[...fields].map(([name, sent]) => {
              const typed = changes.get(name);
              return (
                <div key={name} class="removable">
                  <Field label={name}>
                    <input
                      value={typed ?? sent}
                      disabled={typed === null}
                      onInput={({ currentTarget }) => change(name, currentTarget.value)}
                    />
                  </Field>
                  <button
                    type="button"
                    aria-label={`Leave out ${name}`}
                    title="Leave it out"
                    aria-pressed={typed === null}
                    onClick={() => change(name, typed === null ? sent : null)}
                  >
                    ×
                  </button>
                </div>
              );
            })}
          </div>
        ) : (
          <Field label="Body">
            <textarea
              rows={5}
              value={rawBody}
              onInput={({ currentTarget }) => setRawBody(currentTarget.value)}
            />
          </Field>
        )}
        <div class="columns">
          {rawBody === undefined && lines('fields', 'Further fields', 'name=value')}
          {lines('headers', 'Headers', 'Name: value')}
        </div>
      </Form>
    </section>
  );
}

/** The fields of a JSON body or a form, by the dotted paths that edits know them by. */
function fieldsIn(body: string): Map<string, string> {
  const leavesOf = (value: unknown, path: string[]): [string, string][] =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]))
      : [[path.join('.'), textOf(value)]];
  const json = parseJsonAsText(body);
  if (json !== undefined) return new Map(leavesOf(json, []));
  const form = [...new URLSearchParams(body)];
  return new Map(form.map(([name, value]) => [name.replace(/\[([^\]]+)\]/g, '.$1'), value]));
}

function pairsIn(text: string, separator: string, form: string): [string, string][] {
  return text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const at = line.indexOf(separator);
      if (at < 1) throw new Error(`Write "${line}" as ${form}.`);
      return [line.slice(0, at).trim(), line.slice(at + 1).trim()];
    });
}
