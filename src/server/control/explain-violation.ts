import { faultOptions } from '../../core/faults/fault.js';
import type { Violation } from '../../core/spec/spec.js';

/** Says what to write instead, where the spec's own words for a bad body would not. */
export function explainViolation(operationId: string, { field, message }: Violation): string {
  if (operationId === 'createSandbox' && field === 'name') {
    return 'name must be 1 to 63 small letters, digits, - and _, and start with a letter or digit, as team-b does.';
  }
  const key = /^the body has the unknown key (\w+)$/.exec(message)?.[1] ?? '';
  if (
    operationId === 'addFault' &&
    faultOptions.options.some(({ shape }) => Object.hasOwn(shape, key))
  ) {
    const rest = key === 'kind' ? '' : `, "${key}": …`;
    return `${key} belongs inside fault. Write {"fault": {"kind": …${rest}}}.`;
  }
  return `${message}.`;
}
