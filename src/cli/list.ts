import { providers as allProviders } from '../../simulators/index.js';
import { InputError } from '../core/errors.js';
import { namedProviders } from '../core/provider/named-providers.js';
import type { Provider } from '../core/provider/provider.js';
import { allRules } from '../core/sandbox/settings.js';
import { printable } from '../report/printable.js';
import { selectScenarios, type Selection } from '../runner/select-scenarios.js';
import { EXIT, type ExitStatus } from './exit-status.js';

type Row = Record<string, string | readonly string[]>;

const ONLY_IN_JSON = ['contradicts'];

const listings = {
  scenarios: (providers, selection) =>
    selectScenarios({ providers: allProviders, host: { providers: allProviders } }, selection)
      .filter(({ provider }) => providers.includes(provider))
      .map(({ id, tags, title }) => ({ id, tags, title })),
  rules: (providers) =>
    allRules(providers).map(({ id, level, summary, source }) => ({ id, level, summary, source })),
  actions: (providers) =>
    providers.flatMap((provider) =>
      provider.actions.map(({ name, summary }) => ({ id: `${provider.name}.${name}`, summary })),
    ),
  defects: async (providers) => {
    const { defects } = await import('../wallet/defects/index.js');
    const { contradictionsOf } = await import('../wallet/defects/contradictions.js');
    return defects
      .filter((defect) => providers.some(({ name }) => defect.providers.includes(name)))
      .map(({ name, providers: affected, summary }) => ({
        name,
        providers: affected,
        summary,
        contradicts: [...contradictionsOf(name).keys()],
      }));
  },
} satisfies Record<string, (providers: Provider[], selection: Selection) => Row[] | Promise<Row[]>>;

type Listing = keyof typeof listings;

export default async function list(
  options: { provider?: string[]; tag?: string[]; exclude?: string[]; json?: boolean },
  asked: Listing | undefined,
  selectors: string[],
): Promise<ExitStatus> {
  const { tag: tags = [], exclude = [] } = options;
  const what = selectors.length + tags.length + exclude.length > 0 ? 'scenarios' : asked;
  if (what !== (asked ?? what)) {
    throw new InputError('Files, folders, --tag and --exclude are for `wagersim list scenarios`.');
  }
  const providers = namedProviders(allProviders, options.provider);
  const tables: Record<string, Row[]> = {};
  for (const name of what ? [what] : (Object.keys(listings) as Listing[])) {
    tables[name] = await listings[name](providers, { selectors, tags, exclude });
  }

  if (options.json) console.log(JSON.stringify(tables, null, 2));
  else {
    console.log(
      Object.entries(tables)
        .map(([name, rows]) => (what ? '' : `# ${name}\n`) + table(rows))
        .join('\n\n'),
    );
  }
  return EXIT.nothingFailed;
}

function table(rows: Row[]): string {
  const cells = rows.map((row) =>
    Object.entries(row)
      .filter(([column]) => !ONLY_IN_JSON.includes(column))
      .map(([, cell]) => printable([cell].flat().join(','))),
  );
  const width = (column: number) => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
