import type { Fields } from '../../core/edits/edit-fields.js';
import type { Provider } from '../../core/provider/provider.js';
import type { RecordedCall } from '../../core/provider/recorder.js';
import type { LoggedExchange } from './log/read-exchange.js';

const REPLY_FIELDS = ['balance', 'error_code', 'success', 'code', 'platform_bonus_id'];

interface FoundCall {
  provider: Provider;
  fields: Fields;
  call: RecordedCall | { leftOut: string };
}

/** The call in a record, and whose it is. Where that cannot be told, earlier providers come first. */
export function findCall(
  { bodies, route, httpStatus, journal }: LoggedExchange,
  providers: readonly Provider[],
): FoundCall | undefined {
  const candidates = providers.filter(({ name }) => name === (journal?.provider ?? name));
  const requests = bodies.filter(({ isReply }) => !isReply).map(({ fields }) => fields);
  const replies = bodies.filter(({ isReply }) => isReply).map(({ fields }) => fields);
  const reply = replies.find(
    (fields) => REPLY_FIELDS.some((name) => name in fields) || /^RC_/.test(String(fields.status)),
  );
  // A query has no body.
  for (const fields of [...requests, {}]) {
    const found = candidates.flatMap((provider) => {
      const call = provider.recorder.read({ fields, route, httpStatus, reply });
      return call ? [{ provider, fields, call }] : [];
    });
    if (found.length === 0) continue;
    const words = route.toLowerCase();
    return (
      found.find(({ provider }) => provider.recorder.ownFields?.some((name) => name in fields)) ??
      found.find(({ provider }) => words.includes(provider.name)) ??
      found[0]
    );
  }
  return undefined;
}
