import fc from 'fast-check';
import { describe, expect, onTestFinished } from 'vitest';
import { openDatabase } from '../../src/core/store/open-database.js';
import { Records, type Collection } from '../../src/core/store/records.js';
import { engines } from '../service/staging.js';

const notes: Collection<number> = { name: 'test.notes', usuallyEmpty: true };

/** Each step, on the store and on a map that stands for it. */
const steps: Record<
  string,
  [(records: Records, id, value) => unknown, (model, id, value) => unknown]
> = {
  get: [(records, id) => records.get(notes, id), (model, id) => model.get(id)],
  list: [(records) => records.list(notes), (model) => [...model.values()]],
  put: [
    (records, id, value) => records.put(notes, id, value),
    (model, id, value) => void model.set(id, value),
  ],
  add: [
    (records, id, value) => records.add(notes, id, value),
    (model, id, value) => !model.has(id) && !!model.set(id, value),
  ],
  update: [
    (records, id, value) => records.update(notes, id, (before = 0) => 2 * before + value),
    (model, id, value) => void model.set(id, 2 * (model.get(id) ?? 0) + value),
  ],
  delete: [(records, id) => records.delete(notes, id), (model, id) => void model.delete(id)],
};

const job = fc.record({
  script: fc.array(
    fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.constantFrom('a', 'b', 'c'), fc.nat(99)),
    { maxLength: 4 },
  ),
  ending: fc.constantFrom('success', 'success', 'throw', 'bad read', 'bad write'),
});

describe.each(engines)('on $engine', ({ it, freshDb }) => {
  async function open() {
    const database = await openDatabase(await freshDb());
    onTestFinished(() => database.close());
    const transact = (id, work) =>
      database.transact('lock', (sql) => work(new Records(sql, { id, grown: new Set() }), sql));
    return { database, transact };
  }

  it('jobs that share a commit act as if each ran alone, and those that fail had not', async () => {
    const { transact } = await open();
    let sandbox = 0;
    const property = fc.asyncProperty(fc.array(job, { maxLength: 8 }), async (jobs) => {
      sandbox++;
      let model = new Map();
      const expected = jobs.map(({ script, ending }) => {
        if (ending !== 'success') return 'failed';
        model = new Map(model);
        return script.map(([name, id, value]) => steps[name]![1](model, id, value));
      });
      // Started in one turn of the event loop, so that they share a commit.
      const results = jobs.map(({ script, ending }) =>
        transact(sandbox, async (records, sql) => {
          const seen: unknown[] = [];
          for (const [name, id, value] of script) {
            seen.push(await steps[name]![0](records, id, value));
          }
          if (ending === 'bad read') await sql.rows('SELECT nothing FROM records');
          if (ending === 'bad write') {
            await sql.run('INSERT INTO processes VALUES (?, ?)', ['a', null]);
          }
          if (ending === 'throw') throw new Error('failed');
          return seen;
        }).catch(() => 'failed'),
      );
      expect(await Promise.all(results)).toEqual(expected);
      expect(await transact(sandbox, (records) => records.list(notes))).toEqual([
        ...model.values(),
      ]);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('more writes than fit one statement are all made, in order', async () => {
    const { transact } = await open();
    const numbers = Array.from({ length: 1200 }, (_, index) => index);
    const addAll = () =>
      transact(1, async (records) => {
        for (const one of numbers) await records.update(notes, `${one}`, (sum = 0) => sum + one);
      });
    await Promise.all([addAll(), addAll()]);
    expect(await transact(1, (records) => records.list(notes))).toEqual(
      numbers.map((one) => 2 * one),
    );
  });

  it('if a deferred write fails, no job of its commit is acknowledged', async () => {
    const { database, transact } = await open();
    const endings = await Promise.allSettled([
      transact(1, (records) => records.put(notes, 'a', 1)),
      transact(1, (records) => records.put(notes, 'b', undefined)),
      transact(1, (records) => records.list(notes)),
    ]);
    expect(endings.map(({ status }) => status)).toEqual(Array(3).fill('rejected'));
    expect(await database.read('SELECT id FROM records')).toEqual([]);
  });
});
