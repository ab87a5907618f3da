import { useState } from 'preact/hooks';
import type { Schemas } from '../api/control.js';
import { wordsOf } from '../format.js';
import { useWorkspace } from '../workspace.js';
import { Choice, type Values } from './form.js';
import { readFields, SchemaFields, type JsonSchema } from './schema-fields.js';

/** The inputs for a fault of any kind, and the way to read them. An empty kind is no fault. */
export function useFaultFields(initialKind: string) {
  const { oneOf = [] }: JsonSchema = useWorkspace().about.faultSchema;
  const [kind, setKind] = useState(initialKind);
  const kindOf = ({ properties }: JsonSchema) => properties?.kind?.const ?? '';
  const schema = oneOf.find((branch) => kindOf(branch) === kind);
  const kinds = oneOf.map(kindOf).map((one) => [one, wordsOf(one)] as const);
  return {
    read: (values: Values): Schemas['Fault'] | undefined =>
      schema && { kind, ...readFields(schema, 'fault', values) },
    fields: (
      <div class="fields joined">
        <Choice
          label="Fault"
          hint={schema?.properties?.kind?.description}
          value={kind}
          options={initialKind ? kinds : [['', 'None'], ...kinds]}
          onChange={setKind}
        />
        {schema && <SchemaFields key={kind} schema={schema} prefix="fault" />}
      </div>
    ),
  };
}
