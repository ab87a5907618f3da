import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'lossless-json';
import { InputError } from '../../core/errors.js';
import { suggest } from '../../core/input/suggest.js';
import { expectReply } from '../expectations.js';
import { lookupIn } from '../look-up.js';
import { replyFieldsOf } from '../reply-fields.js';
import type { StepOf } from '../scenario/scenario.js';
import type { Branch, ScenarioContext } from '../scenario-context.js';
import { apiOf } from './build-request.js';
import { callOperator, whileAuditRests } from './call-operator.js';

export async function playHttp(
  context: ScenarioContext,
  branch: Branch,
  step: StepOf<'http'>,
): Promise<void> {
  // Which secrets a call may use depends on where it goes, so that is worked out first, without them.
  const draft = step.call(lookupIn(context, branch, () => 'secret'));
  const api = apiOf(context.scope.sandbox, draft);
  const { secrets = {} } = api ?? {};
  const secretOf = (name: string) => {
    if (Object.hasOwn(secrets, name)) return secrets[name] ?? '';
    const names = Object.keys(secrets);
    const advice =
      names.length > 0 ? suggest(name, names) : 'Add it to its `secrets` in the config.';
    throw new InputError(`\${secret.${name}}: the API at this URL has no such secret. ${advice}`);
  };
  const call = step.call(lookupIn(context, branch, secretOf));
  if (apiOf(context.scope.sandbox, call)?.url !== api?.url) {
    throw new InputError('url: a secret cannot say which API is called. Write that part out.');
  }

  const { outcome, exchange } = await callOperator(context, branch, { ...step, call });
  const result = { outcome, ...replyFieldsOf(exchange, parse) };
  if (step.name !== undefined) branch.results.set(step.name, result);
  await expectReply(context, step, result, exchange);
}

export async function playWait(
  context: ScenarioContext,
  branch: Branch,
  step: StepOf<'wait'>,
): Promise<void> {
  // The other branches of a `parallel` are not to wait too.
  await branch.gate?.();
  context.scope.giveWay?.();
  // An interruption ends the wait, and is seen before the next step.
  const wait = () => sleep(step.ms, undefined, { signal: context.signal }).catch(() => undefined);
  await (step.moves === 'any' ? whileAuditRests(context, branch, wait) : wait());
}
