import { plainly, type Complain } from '../input/parse-input.js';
import { suggest } from '../input/suggest.js';
import type { Provider } from '../provider/provider.js';
import type { Direction, StandingFault } from './fault.js';

/** The names by which a fault can pick a provider's calls. A last `*` stands for any ending. */
export function operationsOf({ channels, api }: Provider, direction: Direction): string[] {
  return direction === 'outbound'
    ? channels.flatMap(({ operations }) => operations)
    : [...api.spec.operations.keys(), ...(api.events ?? [])];
}

/** Reads `softbet.win` as a provider and an operation, and refuses a fault that no call can match. */
export function aimFault(
  given: StandingFault,
  providers: readonly Provider[],
  complain: Complain = plainly,
): StandingFault {
  const names = providers.map(({ name }) => name);
  const prefix = names.find((name) => given.operation?.startsWith(`${name}.`));
  const { direction, provider = prefix } = given;
  if (provider !== undefined && !names.includes(provider)) {
    throw complain(
      ['provider'],
      `"${provider}" is not a provider here. ${suggest(provider, names)}`,
    );
  }
  if (given.operation === undefined) return given;
  if (prefix !== undefined && prefix !== provider) {
    throw complain(['operation'], `is one of ${prefix}'s, but \`provider\` names another.`);
  }

  const operation = given.operation.slice(prefix === undefined ? 0 : prefix.length + 1);
  const aimedAt = providers.filter(({ name }) => name === (provider ?? name));
  const known = (way: Direction) => [...new Set(aimedAt.flatMap((one) => operationsOf(one, way)))];
  const fits = (name: string) =>
    name.endsWith('*')
      ? operation !== name && operation.startsWith(name.slice(0, -1))
      : operation === name;
  if (known(direction).some(fits)) return { ...given, provider, operation };

  const other = direction === 'outbound' ? 'inbound' : 'outbound';
  const choices = known(direction).filter((name) => name !== operation);
  const advice = known(other).some(fits)
    ? `Set \`direction\` to ${other}.`
    : suggest(operation, choices, 'docs/actions.md lists them.');
  const whose = provider === undefined ? '' : ` of ${provider}`;
  throw complain(
    ['operation'],
    `"${operation}" is not an ${direction} operation${whose}. ${advice}`,
  );
}
