const MOST_WAITING_PER_JOB = 4;

/**
 * Works on `jobs` items at a time. One that is only waiting calls `giveWay`, and the next starts in
 * its place, unless they are to be taken one by one.
 */
export async function workThrough<Item>(
  items: Item[],
  jobs: number,
  work: (item: Item, giveWay: () => void) => Promise<void>,
): Promise<void> {
  const queue = [...items];
  const errors: unknown[] = [];
  const mostWaiting = jobs === 1 ? 0 : MOST_WAITING_PER_JOB * jobs;
  let waiting = 0;
  const workers: Promise<void>[] = [];
  const takeItems = async () => {
    const worker = { isReplaced: false };
    const giveWay = () => {
      if (worker.isReplaced || waiting >= mostWaiting) return;
      worker.isReplaced = true;
      waiting++;
      workers.push(takeItems());
    };
    for (let next; !worker.isReplaced && (next = queue.shift()) !== undefined;) {
      // After an error the scenarios under way still end, so that their balances are put back.
      await work(next, giveWay).catch((error: unknown) => {
        errors.push(error);
        queue.length = 0;
      });
    }
    if (worker.isReplaced) waiting--;
  };
  for (let job = 0; job < jobs; job++) workers.push(takeItems());
  // The list grows while it is waited for.
  for (const worker of workers) await worker;
  if (errors.length > 0) throw errors[0];
}
