import { z } from 'zod';
import { defineAction, text } from '../../../src/core/index.js';
import { callWallet, findTransaction } from '../../casino/actions/common.js';
import { playActions } from '../../casino/actions/play-actions.js';
import { reversalActions } from '../../casino/actions/reversal-actions.js';
import { moneyFields } from '../../casino/actions/result-fields.js';
import { casino } from '../channel.js';

const upstreamRepeat = defineAction({
  name: 'upstream-repeat',
  summary: 'Have the game repeat a call. The gateway passes it on only if it holds no reply.',
  params: z.strictObject({ of: text }),
  result: { ...moneyFields, forwarded: 'Whether the call went on to the wallet.' },
  async run({ of }, play) {
    const { call, status, code, balance } = await play.scope.transact((tx) =>
      findTransaction(casino, tx, of),
    );
    const holdsReply =
      status === 'accepted' || (status === 'refused' && code !== 'RC_ERROR_UNKNOWN');
    if (holdsReply) return { id: of, outcome: status, code, balance, forwarded: false };
    const result = await callWallet(casino, play, () =>
      Promise.resolve({ ...call, onFailure: 'nothing' }),
    );
    return { ...result, forwarded: true };
  },
});

export const moneyActions = [...playActions(casino), ...reversalActions(casino), upstreamRepeat];
