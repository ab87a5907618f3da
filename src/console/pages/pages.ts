import { ActionsPage } from './actions-page.js';
import { ApisPage } from './apis-page.js';
import { CredentialsPage } from './credentials-page.js';
import { EditorPage } from './editor-page.js';
import { FaultsPage } from './faults-page.js';
import { FindingsPage } from './findings-page.js';
import { PlayPage } from './play-page.js';
import { SandboxesPage } from './sandboxes-page.js';
import { ScenariosPage } from './scenarios-page.js';
import { StatePage } from './state-page.js';
import { TimelinePage } from './timeline-page.js';

export const pages = [
  {
    name: 'timeline',
    title: 'Timeline',
    purpose: 'Every call between the providers and your wallet, as it happens.',
    icon: 'M2 12h4l3-8 6 16 3-8h4',
    View: TimelinePage,
  },
  {
    name: 'findings',
    title: 'Findings',
    purpose: 'What is wrong with your wallet, and what to do about it.',
    icon: 'M5 21V4h13l-3 4.5 3 4.5H5',
    View: FindingsPage,
  },
  {
    name: 'play',
    title: 'Play',
    purpose: 'Open a slot or a bet slip as a player. Each move calls your wallet.',
    icon: 'M7 4v16l13-8z',
    View: PlayPage,
  },
  {
    name: 'state',
    title: 'State',
    purpose: 'What the providers have on record, and what they have yet to send.',
    icon: 'M3 5h18v14H3zM3 10h18M9 10v9',
    View: StatePage,
  },
  {
    name: 'actions',
    title: 'Actions',
    purpose: 'Have a provider do one thing for one player.',
    icon: 'M13 2 5 14h6l-1 8 9-13h-6z',
    View: ActionsPage,
  },
  {
    name: 'faults',
    title: 'Faults and clock',
    purpose: 'Make the network misbehave, and bring retries and expiries forward.',
    icon: 'M12 3a9 9 0 1 0 .01 0M12 7v5l3 3',
    View: FaultsPage,
  },
  {
    name: 'scenarios',
    title: 'Scenarios',
    purpose: 'Play the shipped scenarios against your wallet, with the money audited.',
    icon: 'm3 6 2 2 3-4M12 6h9M3 16l2 2 3-4M12 17h9',
    View: ScenariosPage,
  },
  {
    name: 'editor',
    title: 'Editor',
    purpose: 'Write or paste a scenario of your own, and play it against your wallet.',
    icon: 'M4 20l1-5L16 4l4 4L9 19zM13 7l4 4',
    View: EditorPage,
  },
  {
    name: 'apis',
    title: 'APIs',
    purpose: "The providers' operations, and those that they expect of your wallet.",
    icon: 'm8 7-5 5 5 5M16 7l5 5-5 5M14 4l-4 16',
    View: ApisPage,
  },
  {
    name: 'credentials',
    title: 'Credentials',
    purpose: "What to put in your staging config in place of each real provider's.",
    icon: 'M8 11a5 5 0 1 0 .01 0M11.5 12.5 21 3M17 7l3 3',
    View: CredentialsPage,
  },
  {
    name: 'sandboxes',
    title: 'Sandboxes',
    purpose: 'Separate worlds, each with its own credentials, wallet, state and clock.',
    icon: 'm12 2 9 5v10l-9 5-9-5V7zM3 7l9 5 9-5M12 12v10',
    View: SandboxesPage,
  },
];
