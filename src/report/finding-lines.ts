import type { ScenarioFinding } from '../runner/scenario-result.js';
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

export function exchangeLines({ exchange }: ScenarioFinding): string[] {
  const { request, response, failure } = exchange ?? {};
  const path = request?.url.replace(/^https?:\/\/[^/]+/, '');
  const answer = [response?.status, response && shorten(response.body), failure && `(${failure})`];
  return [
    request && `→ ${request.method} ${path ?? ''}  ${shorten(request.body)}`,
    exchange && `← ${answer.filter(Boolean).join(' ')}`,
  ].filter((line) => line !== undefined);
}

export function shorten(body: string): string {
  return body.length > LONGEST_BODY ? `${body.slice(0, LONGEST_BODY)}…` : body;
}
