import { useWorkspace } from '../workspace.js';
import { Choice } from './form.js';

/** One of the sandbox's providers, or all of them. */
export function ProviderChoice(props: {
  value: string | undefined;
  onChange: (name: string) => void;
}) {
  const named = useWorkspace().providers.map(({ name, title }) => [name, title] as const);
  return <Choice label="Provider" options={[['', 'All providers'], ...named]} {...props} />;
}
