import { isObject } from '../../src/core/index.js';
import type { UcrmCall, UcrmReply } from './call.js';
import { amountsIn, asId, asWord, snakeCased, type Fields } from './loose-json.js';
import type { BonusStatus } from './bonus-status.js';

const WRAPPERS = ['data', 'result', 'bonus'];
const STATUSES: BonusStatus[] = [
  'pending',
  'active',
  'completed',
  'forfeited',
  'expired',
  'cancelled',
];
const REFUSALS = ['error', 'failed', 'failure', 'rejected'];
const CODE = /^[A-Z]+(_[A-Z]+)+$/;

/** The key under which a reply has put what belongs at its top. */
export function wrapperOf(body: Fields): string | undefined {
  return WRAPPERS.find((key) => isObject(body[key]));
}

export function fieldsOf(body: Fields): Fields {
  const top = snakeCased(body);
  const inner = top[wrapperOf(top) ?? ''];
  return isObject(inner) ? { ...top, ...inner } : top;
}

/** What the adapter means by a reply below HTTP 500, however it has put it. */
export function understandReply(call: UcrmCall, httpStatus: number, body?: Fields): UcrmReply {
  const fields = fieldsOf(body ?? {});
  const code = codeOf(fields);
  const saysNo =
    Boolean(fields.error) ||
    fields.ok === false ||
    fields.success === false ||
    REFUSALS.includes(asWord(fields.status));
  if (httpStatus >= 400 || saysNo) return { outcome: 'refused', httpStatus, code };
  const content = httpStatus < 300 ? contentOf(call, fields) : undefined;
  if (code !== undefined && CODE.test(code) && !content?.granted && !content?.state) {
    return { outcome: 'refused', httpStatus, code };
  }
  return { outcome: content ? 'accepted' : 'failed', httpStatus, ...content };
}

export function codeOf(fields: Fields): string | undefined {
  const error = isObject(fields.error) ? fields.error : fields;
  const { code = error.error_code } = error;
  if (typeof code === 'string') return code;
  return [error.error, error.message].find(
    (text): text is string => typeof text === 'string' && CODE.test(text),
  );
}

function contentOf(
  { action }: UcrmCall,
  fields: Fields,
): Pick<UcrmReply, 'granted' | 'state'> | undefined {
  if (action === 'cancel') return {};
  const word = asWord(fields.status);
  if (action === 'status') {
    const status = word === 'credited' ? 'active' : STATUSES.find((one) => one === word);
    return status && { state: { status, ...amountsIn(fields) } };
  }
  const id = asId(fields.platform_bonus_id ?? fields.bonus_id ?? fields.id);
  const status = word === 'pending' ? 'pending' : 'credited';
  return id === undefined ? undefined : { granted: { platform_bonus_id: id, status } };
}
