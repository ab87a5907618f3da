import { textOf, wordOf, type Fields } from '../../src/core/index.js';
import { casinoRecorder, transactionOf } from '../casino/recorder.js';
import { parsePhpForm, toFields } from './php-form.js';
import { betTypes, winTypes } from './specs.js';

const LIST = 'rollback_transactions';

export const recorder = casinoRecorder({
  ownFields: ['game_uuid', 'bet_transaction_id', LIST],
  refusalIn: (reply) => textOf(reply, 'error_code'),
  parentsOf(fields, currency) {
    if (fields.action === 'refund') {
      return [transactionOf('bet', textOf(fields, 'bet_transaction_id'), fields, currency)];
    }
    return entriesOf(fields).map((entry) => {
      const action = wordOf(entry, 'action', ['win', 'refund']) ?? 'bet';
      return transactionOf(action, textOf(entry, 'transaction_id'), entry, currency);
    });
  },
  paramsOf(fields) {
    const { action } = fields;
    if (action !== 'bet' && action !== 'win') return {};
    const type = wordOf(fields, 'type', action === 'bet' ? betTypes : winTypes);
    const omit = ['round_id', 'finished'].filter((name) => textOf(fields, name) === undefined);
    return { type: type === action ? undefined : type, omit: omit.length > 0 ? omit : undefined };
  },
  revise(turns) {
    for (const step of turns.flat().filter(({ of }) => of.length > 0)) {
      // Slotegrator undoes in full only, so a reversal that names its parent takes no amount.
      step.amount = step.params.rawAmount = undefined;
    }
    return turns;
  },
});

/** A log has the list as its framework parsed it, or under the form's own bracketed names. */
function entriesOf(fields: Fields): unknown[] {
  const form = new URLSearchParams();
  for (const name of Object.keys(fields)) {
    if (name.startsWith(`${LIST}[`)) form.set(name, textOf(fields, name) ?? '');
  }
  const list = fields[LIST] ?? toFields(parsePhpForm(form.toString()))[LIST];
  return typeof list === 'object' && list !== null ? Object.values(list) : [];
}
