import { sql } from 'kysely';
import type { Database } from './database.js';
import { migrations } from './migrations/index.js';

/** Any number that other users of the database are unlikely to lock. */
const advisoryLockId = 7_301_442_019;

/** One transaction, so that neither a crash nor a second process can leave half a schema. */
export async function migrate(database: Database): Promise<void> {
  await database.sql.transaction().execute(async (transaction) => {
    if (database.engine === 'postgres') {
      await sql`select pg_advisory_xact_lock(${sql.lit(advisoryLockId)})`.execute(transaction);
    }
    await transaction.schema
      .createTable('wallet_migrations')
      .ifNotExists()
      .addColumn('name', 'text', (column) => column.primaryKey())
      .execute();

    const rows = await transaction.selectFrom('wallet_migrations').select('name').execute();
    const applied = rows.map((row) => row.name);
    const unknown = applied.find((name) => !Object.hasOwn(migrations, name));
    if (unknown !== undefined) {
      throw new Error(
        `a newer version wrote it (migration "${unknown}"). Upgrade wagersim, or use another database.`,
      );
    }

    for (const [name, apply] of Object.entries(migrations)) {
      if (applied.includes(name)) continue;
      await apply(transaction);
      await transaction.insertInto('wallet_migrations').values({ name }).execute();
    }
  });
}
