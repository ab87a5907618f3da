import { InputError } from '../../core/errors.js';
import type { Provider } from '../../core/provider/provider.js';
import { playScenario } from '../play-scenario.js';
import type { RunContext } from '../run-context.js';
import type { ScenarioResult } from '../scenario-result.js';
import { parseScenario } from '../scenario/parse-scenario.js';
import { byPreference } from '../select-scenarios.js';

const MOST_SILENCES_IN_A_ROW = 10;
const FILE = 'generated.yaml';

/** Plays generated scenarios from their text, exactly as `run` will play the saved ones. */
export class TextRunner {
  private readonly providers: Provider[];
  private silences = 0;

  constructor(
    private readonly runContext: RunContext,
    selected: Provider[],
  ) {
    this.providers = byPreference(runContext.sandbox, selected);
  }

  get walletIsSilent(): boolean {
    return this.silences >= MOST_SILENCES_IN_A_ROW;
  }

  /** A text that cannot be played, as when shrinking has left an amount too fine, is skipped. */
  readonly play = async (text: string): Promise<ScenarioResult> => {
    try {
      const [scenario] = parseScenario({ file: FILE, text }, this.providers);
      if (!scenario) throw new RangeError(`No scenario was generated: ${text}`);
      const { result, halt, error } = await playScenario(this.runContext, scenario);
      if (error !== undefined) throw new InputError(error);
      this.silences = halt?.cause === 'silence' ? this.silences + 1 : 0;
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return {
        id: FILE,
        provider: '',
        title: '',
        tags: [],
        file: FILE,
        selector: FILE,
        durationMs: 0,
        findings: [],
        checked: [],
        journal: [],
        status: 'skipped',
        reason: this.runContext.sandbox.redactor.text(error.message),
      };
    }
  };
}
