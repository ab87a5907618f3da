import type { ScenarioFinding } from '../runner/scenario-result.js';
import { printable } from './printable.js';

const LONGEST_BODY = 400;

/** A finding as people read it: the rule, what happened, the exchange, and what to do. */
export function findingLines(finding: ScenarioFinding): string[] {
  const { level, rule, source, message, count, detail, exchange, advice, known } = finding;
  const { request, response, failure } = exchange ?? {};
  const path = request?.url.replace(/^https?:\/\/[^/]+/, '');
  const answer = [response?.status, response && shorten(response.body), failure && `(${failure})`];
  const lines = [
    `${level}  ${rule}   (${source})`,
    count > 1 ? `${message} (Seen ${count} times.)` : message,
    detail,
    request && `→ ${request.method} ${path ?? ''}  ${shorten(request.body)}`,
    exchange && `← ${answer.filter(Boolean).join(' ')}`,
    advice,
    known && `Known, from the baseline: ${known}`,
  ];
  return lines.filter((line) => line !== undefined).map((line) => printable(line).trimEnd());
}

export function shorten(body: string): string {
  return body.length > LONGEST_BODY ? `${body.slice(0, LONGEST_BODY)}…` : body;
}
