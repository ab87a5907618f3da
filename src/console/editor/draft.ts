export interface Draft {
  file: string;
  text: string;
  /** The files that it takes shared steps from, if it is a copy of a shipped scenario. */
  stepFiles?: Record<string, string>;
}

const keyOf = (sandbox: string, which: string) => `wagersim.${which}.${sandbox}`;

/** What the editor holds is kept until the tab is closed. */
export function heldDraft(sandbox: string, which: 'draft' | 'earlier' = 'draft') {
  const held = sessionStorage.getItem(keyOf(sandbox, which));
  return held === null ? undefined : (JSON.parse(held) as Draft);
}

export function holdDraft(sandbox: string, draft: Draft, which = 'draft'): void {
  sessionStorage.setItem(keyOf(sandbox, which), JSON.stringify(draft));
}

/** Puts another scenario in the editor. The one that was there can be brought back. */
export function openDraft(sandbox: string, draft: Draft): void {
  const earlier = heldDraft(sandbox);
  if (earlier && earlier.text !== draft.text) holdDraft(sandbox, earlier, 'earlier');
  holdDraft(sandbox, draft);
}
