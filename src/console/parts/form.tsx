import type { ComponentChildren } from 'preact';
import { useTask } from '../api/use-task.js';
import { Problem } from './states.js';

/** By name, what is filled in. */
export type Values = Record<string, string | undefined>;

export function Form(props: {
  submit: string;
  onSubmit: (values: Values) => Promise<unknown>;
  children: ComponentChildren;
}) {
  const task = useTask();
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const values: Values = {};
        for (const [name, value] of new FormData(event.currentTarget)) {
          if (typeof value === 'string' && value.trim() !== '') values[name] = value.trim();
        }
        task.run(() => props.onSubmit(values));
      }}
    >
      {props.children}
      <Problem text={task.error} />
      <div>
        <button class="primary" aria-disabled={task.busy}>
          {props.submit}
        </button>
      </div>
    </form>
  );
}

export function Field(props: { label: string; hint?: string; children: ComponentChildren }) {
  return (
    <div class="field">
      <label>
        <span>{props.label}</span>
        {props.children}
      </label>
      {props.hint && <small class="muted">{props.hint}</small>}
    </div>
  );
}

export function Choice(props: {
  label: string;
  hint?: string;
  value: string | undefined;
  /** Each is a value and its text. */
  options: (readonly [string, string])[];
  onChange: (value: string) => void;
}) {
  const { label, hint, value = '', options, onChange } = props;
  return (
    <Field label={label} hint={hint}>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function Suggestions({ id, values }: { id: string; values: string[] }) {
  return (
    <datalist id={id}>
      {[...new Set(values)].map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}
