import { parseJsonAsText } from '../../core/http/parse-json-as-text.js';
import { textOf, wordsOf } from '../format.js';
import { Field, type Values } from './form.js';

/** As much of JSON Schema as a form needs. */
export interface JsonSchema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  const?: string;
  enum?: string[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  oneOf?: JsonSchema[];
}

const MOST_SHOWN_AT_FIRST = 5;

const samples: Record<string, string> = { amount: 'such as 10.00', duration: 'such as 30s or 1d' };

function shapeOf({ type, items }: JsonSchema) {
  if (type === 'object' || items?.type === 'object') return 'json';
  return type === 'array' ? 'list' : 'scalar';
}

function fieldsOf({ properties = {} }: JsonSchema) {
  return Object.entries(properties).filter(([, field]) => field.const === undefined);
}

/** An input for each property, named `<prefix>.<property>`. A long form folds its rarer ones away. */
export function SchemaFields(props: { schema: JsonSchema; prefix: string; preset?: Values }) {
  const { schema, prefix, preset = {} } = props;
  const fields = fieldsOf(schema);
  const isMain = ([name, field]: [string, JsonSchema]) =>
    fields.length <= MOST_SHOWN_AT_FIRST ||
    schema.required?.includes(name) === true ||
    name === 'of' ||
    field.title === 'amount' ||
    field.default !== undefined;
  const grid = (shown: typeof fields) =>
    shown.length > 0 && (
      <div class="fields">
        {shown.map(([name, field]) => (
          <Field
            key={name}
            label={name === 'of' ? 'Of (an earlier ID)' : wordsOf(name)}
            hint={field.description}
          >
            <Input
              field={field}
              name={`${prefix}.${name}`}
              required={schema.required?.includes(name)}
              defaultValue={preset[name]}
            />
          </Field>
        ))}
      </div>
    );
  const [main, rest] = [fields.filter(isMain), fields.filter((field) => !isMain(field))];
  return (
    <>
      {grid(main)}
      {rest.length > 0 && (
        <details open={main.length === 0}>
          <summary>More options</summary>
          {grid(rest)}
        </details>
      )}
    </>
  );
}

function Input(props: {
  field: JsonSchema;
  name: string;
  required?: boolean;
  defaultValue?: string;
}) {
  const { field, defaultValue, ...common } = props;
  const usual = textOf(field.default);
  const options =
    field.enum ?? ([field.type].flat().includes('boolean') ? ['yes', 'no'] : undefined);
  if (options) {
    return (
      <select {...common}>
        <option value="">{common.required ? 'Choose…' : `Default${usual && ` (${usual})`}`}</option>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    );
  }
  const shape = shapeOf(field);
  if (shape === 'json') {
    const keys = Object.keys((field.items ?? field).properties ?? { name: {} });
    const sample = Object.fromEntries(keys.map((key) => [key, '…']));
    return <textarea {...common} rows={2} placeholder={textOf(field.items ? [sample] : sample)} />;
  }
  const listed = field.items?.enum?.join(', ') ?? 'one, or several with commas';
  const placeholder =
    shape === 'list' ? listed : usual || samples[field.title ?? ''] || field.title;
  return (
    <input {...common} list={common.name} autocomplete="off" {...{ defaultValue, placeholder }} />
  );
}

/** What was typed into `SchemaFields`. Scalars stay text, as the service gives them their types. */
export function readFields(schema: JsonSchema, prefix: string, values: Values) {
  const params: Record<string, unknown> = {};
  for (const [name, field] of fieldsOf(schema)) {
    const typed = values[`${prefix}.${name}`];
    if (typed === undefined) continue;
    const shape = shapeOf(field);
    if (shape === 'json') params[name] = parseJsonAsText(typed);
    else params[name] = shape === 'list' ? typed.split(/\s*,\s*/) : typed;
    if (params[name] === undefined) throw new Error(`${wordsOf(name)} is not valid JSON.`);
  }
  return params;
}
