import type { ScenarioFinding, ScenarioResult } from '../runner/scenario-result.js';
import { printable } from './printable.js';

const LONGEST_BODY = 400;

/** A finding as people read it: the rule, what happened, the exchange, and what to do. */
export function findingLines(finding: ScenarioFinding): string[] {
  const { level, rule, source, message, count, detail, advice, known } = finding;
  const lines = [
    `${level}  ${rule}   (${source})`,
    count > 1 ? `${message} (Seen ${count} times.)` : message,
    detail,
    ...exchangeLines(finding),
    advice,
    known && `Known, from the baseline: ${known}`,
  ];
  return lines.filter((line) => line !== undefined).map((line) => printable(line).trimEnd());
}

export function exchangeLines({
  exchange,
  message,
}: Pick<ScenarioFinding, 'exchange' | 'message'>): string[] {
  const { request, response, failure } = exchange ?? {};
  const path = request?.url.replace(/^https?:\/\/[^/]+/, '');
  const cause = failure && (message.includes(failure) ? !response && 'no reply' : `(${failure})`);
  const answer = [response?.status, response && shorten(response.body), cause];
  return [
    request && `→ ${request.method} ${path ?? ''}  ${shorten(request.body)}`,
    exchange && `← ${answer.filter(Boolean).join(' ')}`,
  ].filter((line) => line !== undefined);
}

/** Says that a scenario with findings was cut short, and why, unless one of them has said it. */
export function cutShortLine({ reason, findings }: ScenarioResult): string | undefined {
  if (reason === undefined) return undefined;
  const cause = reason.replace(/^.*?: /, '').replace(/\.$/, '');
  const isSaid = findings.some(({ message }) => message.includes(cause));
  return `Not played to its end.${isSaid ? '' : ` ${reason}`}`;
}

export function shorten(body: string): string {
  return body.length > LONGEST_BODY ? `${body.slice(0, LONGEST_BODY)}…` : body;
}
