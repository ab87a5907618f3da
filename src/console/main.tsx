import { render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { heldToken, tokenEvents } from './api/admin-token.js';
import { Shell } from './shell.js';
import { SignIn } from './sign-in.js';
import './styles/console.css';

function Console({ needsToken }: { needsToken: boolean }) {
  const [locked, setLocked] = useState(needsToken && heldToken() === null);
  useEffect(() => tokenEvents.addEventListener('refused', () => setLocked(true)), []);
  return locked ? <SignIn onSignedIn={() => setLocked(false)} /> : <Shell />;
}

const root = document.getElementById('app');
if (root) render(<Console needsToken={root.dataset.locked === 'true'} />, root);
