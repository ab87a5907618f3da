import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Schemas } from './api/control.js';
import type { Place } from './place.js';

/** What every page works with. */
export interface Workspace {
  about: Schemas['About'];
  sandbox: Schemas['Sandbox'];
  /** The providers that the sandbox has. */
  providers: Schemas['Provider'][];
  /** The path parameter that names the sandbox. */
  path: { sandbox: string };
  query: Place['query'];
  /** Whom the forms act as. It is kept from page to page. */
  player: Schemas['Player'];
  setPlayer: (player: Schemas['Player']) => void;
  titleOf: (provider: string) => string;
  href: (page: string, query?: Place['query']) => string;
  /** Changes the query of this page. */
  refine: (changes: Place['query']) => void;
  reload: () => void;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('A page was drawn outside the shell.');
  return workspace;
}
