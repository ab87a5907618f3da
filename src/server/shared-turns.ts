/** Gives what runs `work` once for all who ask at about the same time. Each gets a run that began after it asked. */
export function sharedTurns(work: () => Promise<void>): () => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  const takeTurn = async () => {
    await last;
    await new Promise(setImmediate);
    next = undefined;
    const turn = work();
    last = turn.catch(() => undefined);
    return turn;
  };
  return () => (next ??= takeTurn());
}
