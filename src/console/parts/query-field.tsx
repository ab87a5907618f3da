import { useEffect, useState } from 'preact/hooks';
import { useWorkspace } from '../workspace.js';
import { Field } from './form.js';

/** A filter that is kept in the page's query. It applies on Enter, or when it is left. */
export function QueryField(props: { name: string; label: string; placeholder: string }) {
  const { name, label, placeholder } = props;
  const { query, refine } = useWorkspace();
  const applied = query[name] ?? '';
  const [typed, setTyped] = useState(applied);
  useEffect(() => setTyped(applied), [applied]);
  const apply = (text: string) => refine({ [name]: text.trim(), before: undefined });
  return (
    <Field label={label}>
      <input
        type="search"
        placeholder={placeholder}
        value={typed}
        onInput={({ currentTarget: { value } }) => {
          setTyped(value);
          if (value === '') apply(value);
        }}
        onChange={(event) => apply(event.currentTarget.value)}
      />
    </Field>
  );
}
