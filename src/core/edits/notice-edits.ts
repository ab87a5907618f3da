import type { Channel } from '../delivery/channel.js';
import { nearest } from '../input/suggest.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { asParsed, pathsIn } from './edit-fields.js';
import type { Edited } from './edits.js';

/** What the author of an edited call may not have meant, once it has been answered. */
export function noticesOnEdits<Call>(
  sandbox: Sandbox,
  channel: Channel<Call>,
  call: Call,
  hasEndedAudit: boolean,
): string[] {
  const { extra = {}, irregularity } = call as Edited;
  const own = pathsIn(asParsed(channel.editing.fieldsOf(call, sandbox)));
  const notices = Object.keys(extra).flatMap((added) => {
    const meant = own.includes(added)
      ? undefined
      : (own.find((path) => path.endsWith(`.${added}`)) ?? nearest(added, own));
    return meant === undefined
      ? []
      : `\`extra\` added a field "${added}". Did you mean "${meant}"?`;
  });
  if (hasEndedAudit && irregularity && 'because' in irregularity) {
    notices.push(
      `The wallet did not refuse ${channel.summarise(call).label}, though ${irregularity.because}. ` +
        'The contract does not say what that does, so from here only `expect` steps check the balance.',
    );
  }
  return notices;
}
