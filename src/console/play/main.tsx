import { render } from 'preact';
import '../styles/play.css';
import { Slip } from './slip.js';
import { Slot } from './slot.js';
import type { Schemas } from './use-game.js';

// The page of a dead link has no game.
const root = document.getElementById('app');
if (root?.dataset.opening) {
  const opening = JSON.parse(root.dataset.opening) as Schemas['Opening'];
  render(opening.kind === 'slot' ? <Slot opening={opening} /> : <Slip opening={opening} />, root);
}
