import { createPrivateKey, generateKeyPair, randomUUID, type KeyObject } from 'node:crypto';
import { promisify } from 'node:util';
import type { Sql } from '../database/database.js';

interface SigningKey {
  id: string;
  privateKey: KeyObject;
}

const purpose = 'player-tokens';

/** The key is made when first needed, as that is slow. Of processes that race, the first wins. */
export function lazySigningKey(sql: Sql): () => Promise<SigningKey> {
  const stored = sql.selectFrom('signing_keys').selectAll().where('purpose', '=', purpose);

  async function create() {
    const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
    const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
    await sql
      .insertInto('signing_keys')
      .values({ purpose, id: randomUUID(), private_key: pem })
      .onConflict((conflict) => conflict.column('purpose').doNothing())
      .execute();
    return stored.executeTakeFirstOrThrow();
  }

  async function load(): Promise<SigningKey> {
    const row = (await stored.executeTakeFirst()) ?? (await create());
    return { id: row.id, privateKey: createPrivateKey(row.private_key) };
  }

  let key: Promise<SigningKey> | undefined;
  return () =>
    (key ??= load().catch((error: unknown) => {
      key = undefined;
      throw error;
    }));
}
