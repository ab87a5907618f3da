import type { Rule } from '../../core/rules/rule.js';
import { failedOrWarned, type ScenarioResult } from '../scenario-result.js';
import { wentUnanswered } from '../wallet-absence.js';
import type { Save } from './findings-folder.js';
import type { Shrunk } from './shrink-failure.js';
import { writePlan } from './write-plan.js';

/** One broken rule, and the saved scenario that shows it. */
export interface Discovery extends ScenarioResult {
  /** The number of the run that it was shrunk from. */
  run: number;
  /** Each step of a `parallel` counts, and each turn of a `repeat`. */
  steps: number;
  /** It broke the rule again when it was replayed. */
  confirmed: boolean;
  /** With `false`, the time ran out or the run was stopped first, so `confirmed` says nothing. */
  replayed: boolean;
  /** Shrinking was stopped while simpler plans were left to try. */
  cutShort: boolean;
}

export interface Failure extends Shrunk {
  rule: Rule;
  run: number;
}

export function saveDiscovery(
  { rule, run, plan, result, tries, confirmed, replayed, cutShort }: Failure,
  options: { seed: number; strict?: boolean; save: Save },
  usualCurrency: string,
): Discovery {
  const { seed, strict = false, save } = options;
  const title = rule.summary.replace(/\.$/, '');
  const unshrunk = replayed ? 'did not see it again' : 'did not replay it';
  const comment =
    `\`wagersim explore --seed ${seed}\` saw ${rule.id} broken in run ${run}, and ` +
    (confirmed ? 'shrank the run to this.' : `${unshrunk}. This is the whole run.`) +
    (!confirmed && wentUnanswered(result)
      ? ' The wallet did not answer, which may be all that it shows.'
      : '');
  const idOf = (name: string) => `explore/${name}`;
  const { name, file } = save(rule.id.replace('/', '-'), (free) =>
    writePlan(plan, usualCurrency, { comment, title, tries, id: idOf(free) }),
  );
  const findings = result.findings
    .filter((finding) => finding.rule === rule.id)
    .map((finding) => ({ ...finding, origin: finding.origin && { ...finding.origin, file } }));
  return {
    ...result,
    id: idOf(name),
    title,
    file,
    selector: file,
    findings,
    journal: result.journal.map((entry) => ({
      ...entry,
      origin: entry.origin && { ...entry.origin, file },
    })),
    run,
    confirmed,
    replayed,
    cutShort,
    status: failedOrWarned(findings, strict),
    steps: plan.turns.flat().length,
  };
}
