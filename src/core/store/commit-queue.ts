import type { Sql } from './database.js';

interface Job {
  /** Does the work, and gives back what tells its caller. */
  perform(sql: Sql): Promise<() => void>;
  reject(error: unknown): void;
}

/** Runs `work` between a BEGIN and a COMMIT, and rolls back if it throws. */
type InTransaction = (work: (sql: Sql) => Promise<void>) => Promise<void>;

/** Makes one commit of all the work that is waiting. Each piece still succeeds or fails alone. */
export class CommitQueue {
  private readonly waiting: Job[] = [];
  /** Pending for as long as there is work. */
  committing: Promise<void> | undefined;

  constructor(
    private readonly inTransaction: InTransaction,
    private readonly mostPerCommit: number,
    private readonly onIdle?: () => void,
  ) {}

  add<Result>(work: (sql: Sql) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const perform = async (sql: Sql) => {
        const result = await work(sql);
        return () => resolve(result);
      };
      this.waiting.push({ perform, reject });
      this.committing ??= this.commitWaiting();
    });
  }

  private async commitWaiting(): Promise<void> {
    while (this.waiting.length > 0) {
      await new Promise(setImmediate);
      const jobs = this.waiting.splice(0, this.mostPerCommit);
      const answers: (() => void)[] = [];
      try {
        await this.inTransaction(async (sql) => {
          for (const job of jobs) {
            answers.push(await (jobs.length > 1 ? underSavepoint(sql, job) : job.perform(sql)));
          }
        });
        for (const tell of answers) tell();
      } catch (error) {
        for (const job of jobs) job.reject(error);
      }
    }
    this.committing = undefined;
    this.onIdle?.();
  }
}

async function underSavepoint(sql: Sql, job: Job): Promise<() => void> {
  await sql.run('SAVEPOINT job');
  try {
    const tell = await job.perform(sql);
    await sql.run('RELEASE job');
    return tell;
  } catch (error) {
    // Some errors, such as a full disk, end the whole transaction.
    await sql.run('ROLLBACK TO job').catch(() => Promise.reject(error as Error));
    await sql.run('RELEASE job');
    return () => job.reject(error);
  }
}
