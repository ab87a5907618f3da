import type { Channel } from '../delivery/channel.js';
import { InputError } from '../errors.js';
import { suggest } from '../input/suggest.js';
import type { Scope } from '../sandbox/scope.js';
import { asParsed, changesBetween, editFields, pathsIn, type Fields } from './edit-fields.js';
import { irregularityOfHeaders } from './edit-headers.js';
import { REFUSABLE, unclearIn } from './editing.js';
import type { Edited, Edits, Irregularity } from './edits.js';

const GRAVEST_FIRST = ['forged', 'invalid', 'unclear', 'misnamed', 'refusable'];

/** The call as it will go out under `given`, so that its records and its audit are of that call. */
export function editCall<Call>(
  scope: Scope,
  channel: Channel<Call>,
  original: Call,
  given: Edits | undefined,
): Call {
  const earlier = original as Edited;
  if (!given || earlier.edits === given) return original;
  const { editing } = channel;
  const fieldsOf = (call: Call) => editing.fieldsOf(call, scope.sandbox);
  const sentBy = (call: Call, edits: Edits) => asParsed(editFields(fieldsOf(call), { edits }));
  const own = asParsed(fieldsOf(original));
  checkEdits(given, own, channel.summarise(original).label);

  let edits = earlier.edits ? combine(earlier.edits, given) : given;
  const sent = edits.rawBody === undefined ? sentBy(original, edits) : editing.parse(edits.rawBody);
  const changes = changesBetween(own, sent ?? own);
  const found = [irregularityOfHeaders(editing.headersOf(scope.sandbox), edits) ?? []].flat();
  if (edits.rawBody !== undefined) found.push(REFUSABLE);
  if (!sent) found.push({ kind: 'invalid', because: 'its body is malformed' });
  for (const field of editing.essentialFields) {
    const isMissing = changes.missing.some((path) => `${field}.`.startsWith(`${path}.`));
    const value = changes.replaced.get(field);
    if (isMissing || value === '' || value === null) {
      found.push({ kind: 'invalid', because: `it has no ${field}` });
    }
  }
  // Outside a scenario, any id may be a real player's.
  const named = changes.replaced.get(editing.playerField);
  if (typeof named === 'string' && (scope === scope.sandbox.root || scope.isEnrolled(named))) {
    found.push({ ...unclearIn(editing.playerField), otherPlayerId: named } as Irregularity);
  }

  const reread = editing.reread(original, changes, sent ?? own);
  if (sent && edits.rawBody === undefined) {
    // A field that is derived from an edited one stays as it was.
    const { replaced } = changesBetween(sentBy(reread.call, edits), sent);
    if (replaced.size > 0) edits = combine(edits, { extra: Object.fromEntries(replaced) });
  }
  const [irregularity] = [...found, ...reread.found].sort(
    (left, right) => GRAVEST_FIRST.indexOf(left.kind) - GRAVEST_FIRST.indexOf(right.kind),
  );
  return {
    ...reread.call,
    edits,
    extra: changes.added.size > 0 ? Object.fromEntries(changes.added) : undefined,
    omit: changes.missing.length > 0 ? changes.missing : undefined,
    irregularity,
  };
}

/** An edit that changed nothing would let a step pass without testing what it says. */
function checkEdits({ extra, omit, rawBody }: Edits, own: Fields, label: string): void {
  if (rawBody !== undefined && (extra ?? omit)) {
    throw new InputError('`rawBody` is the whole body. Take `extra` and `omit` out, or it.');
  }
  const paths = pathsIn(own);
  const absent = omit?.find((path) => !paths.includes(path));
  if (absent === undefined) return;
  throw new InputError(`\`omit\`: ${label} has no field "${absent}". ${suggest(absent, paths)}`);
}

/** For a call that is sent again. */
function combine(earlier: Edits, later: Edits): Edits {
  const headers = { ...earlier.headers, ...later.headers };
  if (later.rawBody !== undefined) return { rawBody: later.rawBody, headers };
  if (!later.extra && !later.omit) return { ...earlier, headers };
  if (earlier.rawBody !== undefined) {
    throw new InputError('The call was sent with a `rawBody`. Give another one to change it.');
  }
  const stillOut = (earlier.omit ?? []).filter((path) => !Object.hasOwn(later.extra ?? {}, path));
  const extra = { ...earlier.extra, ...later.extra };
  return { extra, omit: [...new Set([...stillOut, ...(later.omit ?? [])])], headers };
}
