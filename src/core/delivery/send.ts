import type { Account, Judgement } from '../audit/account.js';
import { auditAtOnce } from '../audit/audit-at-once.js';
import type { Edited } from '../edits/edits.js';
import { loosenClaim } from '../edits/judge-irregular.js';
import { findForgery, type Fault } from '../faults/fault.js';
import type { Exchange } from '../http/exchange.js';
import type { Origin } from '../journal/journal-entry.js';
import type { Draft } from '../journal/to-entry.js';
import { formatAmount } from '../money/amount.js';
import { isBroken, type Check } from '../rules/rule.js';
import type { Scope } from '../sandbox/scope.js';
import type { Channel } from './channel.js';
import { exchangeCall } from './exchange-call.js';

export interface SendOptions {
  deliveryId?: string;
  tryNumber?: number;
  faults?: Fault[];
  origin?: Origin;
  /** Resolves when the calls of a burst are all ready to go. */
  gate?: () => Promise<void>;
  /** The call reads or arranges a balance for the auditor, and so is not audited itself. */
  housekeeping?: boolean;
  /** Audits the call in place of the player's own account, which is busy judging another. */
  auditedBy?: Account;
}

export interface Sent<Reply> {
  reply: Reply;
  exchange: Exchange;
  /** The judgements of the reply's form. */
  checks: Check[];
  /** Whether the reply came whole and in time. */
  heard: boolean;
}

/** Puts one call on the wire once, then has it judged and journaled. Nothing is retried. */
export async function send<Call, Reply>(
  scope: Scope,
  channel: Channel<Call, Reply>,
  call: Call,
  options: SendOptions = {},
): Promise<Sent<Reply>> {
  const { sandbox } = scope;
  const { player, label, ids = [] } = channel.summarise(call);
  const { faults = [] } = options;
  const { irregularity } = call as Edited;
  const forgery =
    findForgery(faults) ?? (irregularity?.kind === 'forged' ? irregularity.forgery : undefined);
  const sending = { scope, tryNumber: options.tryNumber ?? 1, forgery };
  const account =
    options.auditedBy ??
    (player && !options.housekeeping ? scope.accountOf(player.id, player.currency) : undefined);
  const prepared = await channel.prepare(call, sending);
  await options.gate?.();

  const makeCall = async () => {
    scope.callsSent++;
    const { exchange, reply, checks } = await exchangeCall(
      channel,
      call,
      prepared,
      sending,
      faults,
    );
    const { request, failure, response, startedAtMs, durationMs } = exchange;
    // The call may still take effect at any moment, so nothing later could be judged fairly.
    if (failure?.kind === 'timeout' || failure?.kind === 'unreachable') {
      scope.halt('silence', `The wallet did not answer ${label}: ${failure.message}.`);
    }
    const record = ({ checks: audited, balances, stop, about, overlapped }: Judgement) => {
      if (stop !== undefined) scope.halt('skip', stop);
      const currency = player?.currency ?? '';
      // A spread that is followed by this many fields is slow.
      return scope.record(
        Object.assign(draftOf(channel, call, options), channel.summariseReply?.(reply), {
          about,
          overlapped,
          request,
          response,
          failure: failure?.message,
          startedAtMs,
          durationMs,
          balances: balances && {
            cash: formatAmount(balances.cash, currency),
            bonus: formatAmount(balances.bonus, currency),
          },
          checks: [...checks, ...audited],
        } satisfies Partial<Draft>),
      );
    };
    const heard = !failure && durationMs <= channel.deadlineMs(sandbox);
    // The provider's answer to a faulty reply, such as a refund, is in no scenario's script.
    if (account && checks.some((one) => isBroken(one) && one.rule.level === 'must')) {
      account.diverged = true;
    }
    const usual = account && channel.claim?.(call, reply, account, sending);
    const claim = usual && loosenClaim(usual, { scope, channel, call, reply, exchange, account });
    return { reply, exchange, checks, heard, claim, record, scope };
  };

  if (account && !account.read && scope === sandbox.root) {
    const note = { provider: channel.provider, label, playerId: player?.id };
    return auditAtOnce(account, ids, makeCall, (checks) => scope.note({ ...note, checks }));
  }
  if (account) return account.audit(makeCall);
  const sent = await makeCall();
  await sent.record({ checks: [] });
  return sent;
}

/** What the journal says of a try, whether or not it reached the wire. */
export function draftOf<Call>(channel: Channel<Call>, call: Call, options: SendOptions): Draft {
  const { operation, label, player, amount, ids } = channel.summarise(call);
  const { deliveryId, tryNumber, origin, housekeeping, faults = [] } = options;
  return {
    provider: channel.provider,
    direction: 'outbound',
    operation,
    label,
    playerId: player?.id,
    amount,
    currency: amount === undefined ? undefined : player?.currency,
    ids,
    deliveryId,
    tryNumber,
    origin,
    housekeeping,
    resend: housekeeping ? undefined : { channel: channel.name, call },
    faults: faults.length > 0 ? faults.map(({ kind }) => kind) : undefined,
    checks: [],
  };
}
