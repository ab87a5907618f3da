import type { Reporter, TestModule, Vitest } from 'vitest/node';

/** Says which tests were left out, and why. Under `WAGERSIM_SKIP_NOTHING`, any fails the run. */
export default class LeftOutReporter implements Reporter {
  private isFiltered = false;

  onInit({ config }: Vitest) {
    this.isFiltered = config.testNamePattern !== undefined;
  }

  onTestRunEnd(modules: readonly TestModule[]) {
    const byReason = new Map<string, string[]>();
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        const { note } = test.result() as { note?: string };
        if (note === undefined && this.isFiltered) continue;
        const reason = note ?? 'they are marked so, or their set-up failed';
        const name = `${module.relativeModuleId} > ${test.fullName}`;
        byReason.set(reason, [...(byReason.get(reason) ?? []), name]);
      }
    }
    for (const [reason, names] of byReason) {
      console.log([`${names.length} left out, because ${reason}.`, ...names].join('\n  '));
    }
    if (byReason.size === 0 || !process.env.WAGERSIM_SKIP_NOTHING) return;
    console.error('WAGERSIM_SKIP_NOTHING is set, so this fails the run.');
    process.exitCode = 1;
  }
}
