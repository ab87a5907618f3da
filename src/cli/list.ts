import { providers as allProviders } from '../../simulators/index.js';
import { namedProviders } from '../core/provider/named-providers.js';
import type { Provider } from '../core/provider/provider.js';
import { allRules } from '../core/sandbox/settings.js';
import { findScenarios } from '../runner/scenario/find-scenarios.js';
import { EXIT, type ExitStatus } from './exit-status.js';

type Row = Record<string, string | readonly string[]>;

const listings = {
  scenarios: (providers) =>
    findScenarios([], allProviders)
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
    return defects
      .filter((defect) => providers.some(({ name }) => defect.providers.includes(name)))
      .map(({ name, providers: affected, summary }) => ({ name, providers: affected, summary }));
  },
} satisfies Record<string, (providers: Provider[]) => Row[] | Promise<Row[]>>;

type Listing = keyof typeof listings;

export default async function list(
  options: { provider?: string[]; json?: boolean },
  what?: Listing,
): Promise<ExitStatus> {
  const providers = namedProviders(allProviders, options.provider);
  const tables: Record<string, Row[]> = {};
  for (const name of what ? [what] : (Object.keys(listings) as Listing[])) {
    tables[name] = await listings[name](providers);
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
  const cells = rows.map((row) => Object.values(row).map((cell) => [cell].flat().join(',')));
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
