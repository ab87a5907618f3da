// A branch may itself be waiting on one that is held at the gate.
const LONGEST_WAIT_MS = 1000;

/** Holds each branch's first call until every branch has one ready, or has ended without. */
export function startingGates(count: number): { wait: () => Promise<void>; leave: () => void }[] {
  let missing = count;
  let open: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  const timer = setTimeout(() => open(), LONGEST_WAIT_MS);

  return Array.from({ length: count }, () => {
    let arrived = false;
    const leave = () => {
      if (arrived) return;
      arrived = true;
      if (--missing > 0) return;
      clearTimeout(timer);
      open();
    };
    const wait = () => {
      leave();
      return opened;
    };
    return { wait, leave };
  });
}
