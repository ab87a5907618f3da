import type { Channel } from '../../src/core/index.js';
import { answeredGrants } from './answered-grants.js';
import { learnOfType } from './bonus-types.js';
import type { UcrmCall, UcrmReply } from './call.js';
import { conclude } from './conclude.js';
import { decodeReply } from './decode-reply.js';
import { editing } from './editing.js';
import { encodeCall } from './encode-call.js';
import { claimOf } from './judging/claim-of.js';
import { settings } from './settings.js';
import { grants } from './state.js';
import { summarise } from './summarise.js';
import { waitOutThrottling } from './wait-out-throttling.js';

export const channel: Channel<UcrmCall, UcrmReply> = {
  name: 'ucrm.adapter',
  provider: 'ucrm',
  operations: ['grant', 'cancel', 'status'],
  summarise,
  summariseReply: ({ outcome, code }) => ({ outcome, code }),
  deadlineMs: (sandbox) => settings.of(sandbox).deadlineMs,
  async open(tx, call) {
    if (call.action === 'grant') {
      await tx.records.add(grants, call.body.grant_id, {
        id: call.body.grant_id,
        playerId: call.player.id,
        scopeId: tx.scopeId,
        createdAtMs: tx.nowMs,
        call,
        status: 'requested',
        totals: { progress: '0', wagered: '0', won: '0' },
        witness: { webhooks: {} },
      });
    } else if (call.action === 'cancel' && !call.mismatch) {
      const grant = await tx.records.get(grants, call.body.grant_id);
      if (!grant) return;
      grant.witness.cancelSent = true;
      await tx.records.put(grants, grant.id, grant);
    }
  },
  prepare: encodeCall,
  transmit: waitOutThrottling,
  editing,
  read(call, exchange, sending) {
    if (call.action === 'grant') answeredGrants.set(call.body.grant_id, true);
    const read = decodeReply(call, exchange, sending);
    if (call.action === 'grant') learnOfType(sending.scope, call, read.reply);
    return read;
  },
  isSuccess: ({ outcome }) => outcome === 'accepted',
  claim: claimOf,
  conclude(tx, call, reply, tryNumber) {
    if (call.action === 'grant') answeredGrants.delete(call.body.grant_id);
    return conclude(tx, call, reply, tryNumber);
  },
};
