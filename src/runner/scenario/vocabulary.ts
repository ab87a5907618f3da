import type { Action } from '../../core/provider/action.js';
import type { Provider } from '../../core/provider/provider.js';
import { resultFieldsOf } from '../assertions/expect-schema.js';

export interface Verb {
  provider: Provider;
  action: Action;
  /** Those of its result, if it declares them. */
  fields: string[] | undefined;
  /** The step asks for a role, such as `casino`, rather than for this very provider. */
  byRole: boolean;
}

export type Vocabulary = ReadonlyMap<string, Verb>;

/**
 * The actions that a scenario of `own` can name: its own bare, any as `provider.action`, and a
 * casino's as `casino.action`. `providers` lists the preferred ones first.
 */
export function vocabularyOf(own: Provider, providers: readonly Provider[]): Vocabulary {
  const casino = [own, ...providers].find(({ role }) => role === 'casino');
  const entries = (prefix: string, provider: Provider, byRole = false) =>
    provider.actions.map((action) => {
      const result = resultFieldsOf(action);
      const fields = result && Object.keys(result);
      return [prefix + action.name, { provider, action, fields, byRole }] as const;
    });
  return new Map([
    ...entries('', own),
    ...providers.flatMap((provider) => entries(`${provider.name}.`, provider)),
    ...(casino ? entries('casino.', casino, true) : []),
  ]);
}
