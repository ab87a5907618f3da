import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { findProblems, moneyFirst } from '../../runner/problems/find-problems.js';
import { tallyFindings } from '../../runner/scenario-result.js';
import { listRuns } from '../runs/run-store.js';
import type { Handlers } from './control-call.js';
import { readJournal } from './read-journal.js';

const NEWEST_ENTRIES = 300;

export const problemHandlers: Handlers<'listProblems'> = {
  async listProblems({ sandbox }) {
    const ofRuns = (await listRuns(sandbox)).flatMap(({ id, startedAt, problems = [] }) =>
      problems.map((problem) => ({ ...problem, runId: id, seenAtMs: Date.parse(startedAt) })),
    );
    const all = [...ofRuns, ...(await ofTraffic(sandbox))];
    const oldestFirst = all.sort((left, right) => left.seenAtMs - right.seenAtMs);
    const latest = new Map(
      oldestFirst.map((one) => [[one.provider, one.rules[0], one.kind].join(), one]),
    );
    return { items: [...latest.values()].reverse().sort(moneyFirst) };
  },
};

/** Outside runs, each provider's newest calls are taken as one scenario. */
async function ofTraffic(sandbox: Sandbox) {
  const found = await readJournal(sandbox, { hasFindings: true, limit: NEWEST_ENTRIES });
  if (found.entries.every(({ runId }) => runId !== undefined)) return [];
  const newest = await readJournal(sandbox, { limit: NEWEST_ENTRIES });
  const byCursor = new Map([...found.entries, ...newest.entries].map((one) => [one.cursor, one]));
  const entries = [...byCursor.values()]
    .filter(({ runId }) => runId === undefined)
    .sort((left, right) => left.startedAtMs - right.startedAtMs);
  return [...new Set(entries.map(({ provider }) => provider))].flatMap((provider) => {
    const journal = entries.filter((entry) => entry.provider === provider);
    const findings = [...tallyFindings(journal).values()];
    return findProblems([{ id: provider, provider, findings, journal }]).map((problem) => {
      const last = journal.findLast((entry) =>
        entry.findings.some(({ rule }) => problem.rules.includes(rule)),
      );
      return { ...problem, scenarios: [], seenAtMs: last?.startedAtMs ?? 0 };
    });
  });
}
