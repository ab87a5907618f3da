import { Batch } from './batch.js';
import type { Connection, Sql } from './database.js';

interface Job {
  /** Does the work, and gives back what tells its caller. */
  perform(sql: Sql): Promise<() => void>;
  reject(error: unknown): void;
}

/** Runs `work` between a BEGIN and a COMMIT, and rolls back if it throws. */
type InTransaction = (work: (connection: Connection) => Promise<void>) => Promise<void>;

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

  /** Waits for as long as each turn of the event loop brings more work, since commits are dear. */
  private async gather(): Promise<void> {
    for (let seen = 0; seen < this.waiting.length && seen < this.mostPerCommit;) {
      seen = this.waiting.length;
      await new Promise(setImmediate);
    }
  }

  private async commitWaiting(): Promise<void> {
    while (this.waiting.length > 0) {
      await this.gather();
      const jobs = this.waiting.splice(0, this.mostPerCommit);
      const answers: (() => void)[] = [];
      try {
        await this.inTransaction(async (connection) => {
          const batch = new Batch(connection, jobs.length > 1);
          for (const job of jobs) {
            try {
              answers.push(await job.perform(batch));
              await batch.keep();
            } catch (error) {
              if (jobs.length === 1) throw error;
              await batch.undo();
              answers.push(() => job.reject(error));
            }
          }
          await batch.end();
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
