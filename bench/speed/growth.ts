import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from './figures.js';
import { wagersim, withServer, type Server } from './servers.js';
import { drive, events } from './traffic.js';

const MEBIBYTE = 1024 * 1024;

function sizesOf({ pid, folder }: Server) {
  const kibibytes = Number(
    execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' }),
  );
  const files = readdirSync(folder).filter((name) => name.startsWith('wagersim.db'));
  const bytes = files.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  return { memory: kibibytes / 1024, database: bytes / MEBIBYTE };
}

export function growth(): Promise<Row[]> {
  const traffic = events();
  return withServer(wagersim, traffic, async (server) => {
    const sizesAfter = async (amount: number) => {
      await drive(server.url, traffic, { amount });
      return sizesOf(server);
    };
    const early = await sizesAfter(100_000);
    const late = await sizesAfter(900_000);
    return (['memory', 'database'] as const).map((what) => ({
      measure: `${what === 'memory' ? 'Resident memory' : 'The database'} after 1,000,000 events`,
      unit: 'MiB',
      value: late[what],
      against: 'after 100,000',
      reference: early[what],
      target: { atMost: 1.2 },
    }));
  });
}
