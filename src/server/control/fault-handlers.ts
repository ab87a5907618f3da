import { aimFault } from '../../core/faults/aim-fault.js';
import { standingFaultSchema } from '../../core/faults/fault.js';
import {
  addFault,
  clearFaults,
  listFaults,
  waitingFaults,
  type WaitingFault,
} from '../../core/faults/standing-faults.js';
import { parseInput } from '../../core/input/parse-input.js';
import { HttpError } from '../http-error.js';
import type { Handlers, Schemas } from './control-call.js';

function present({ scope, ...fault }: WaitingFault): Schemas['StandingFault'] {
  return fault;
}

export const faultHandlers: Handlers<'listFaults' | 'addFault' | 'clearFaults' | 'removeFault'> = {
  listFaults: async ({ sandbox }) => ({
    items: (await sandbox.root.transact(listFaults)).map(present),
  }),

  async addFault({ sandbox, exactBody }) {
    const fault = aimFault(parseInput(standingFaultSchema, exactBody), sandbox.providers);
    return present(await sandbox.root.transact((tx) => addFault(tx, fault)));
  },

  async clearFaults({ sandbox }) {
    await sandbox.root.transact(clearFaults);
    return undefined;
  },

  removeFault: ({ sandbox, params: { id } }) =>
    sandbox.root.transact(async (tx) => {
      if ((await tx.records.get(waitingFaults, id))?.scope !== tx.scopeId) {
        throw new HttpError(404, 'No such fault is waiting. It may have been used up.');
      }
      await tx.records.delete(waitingFaults, id);
      return undefined;
    }),
};
