import type { Fields } from '../../core/edits/edit-fields.js';
import type { RecordedCall } from '../../core/provider/recorder.js';

/** A form has no closing mark, so one that ends the file is compared with those before it. */
export class CutOffCheck {
  /** The names of the fields that every call of an action has had. */
  private readonly usualFields = new Map<string, string[]>();
  private readonly ids = new Set<string | undefined>();

  note(fields: Fields, { action, id, round }: RecordedCall): void {
    const usual = this.usualFields.get(action) ?? structuredClone(Object.keys(fields));
    const shared = usual.filter((name) => name in fields);
    this.usualFields.set(action, shared);
    this.ids.add(id).add(round);
  }

  looksCutOff(fields: Fields, { action, id, round, parents }: RecordedCall): boolean {
    if (this.usualFields.get(action)?.some((name) => !(name in fields))) return true;
    const last = Object.values(fields).at(-1);
    if (typeof last !== 'string' || last === '') return true;
    if (/^(t|tr|tru|f|fa|fal|fals)$/.test(last)) return true;
    if (![id, round, parents?.at(-1)?.id].includes(last) || this.ids.has(last)) return false;
    return [...this.ids].some((known) => known?.startsWith(last));
  }
}

export function endsInForm(line: string): boolean {
  return /&[^\s"'}]*$/.test(line.slice(-300));
}

export function endsInsideQuotes(line: string): boolean {
  return !line.trimEnd().endsWith('}') && line.replace(/\\./g, '').split('"').length % 2 === 0;
}
