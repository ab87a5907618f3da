import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { test } from 'vitest';

export const CHROMIUM = process.env.WAGERSIM_TEST_CHROMIUM ?? '/usr/bin/chromium';
export const POSTGRES = process.env.WAGERSIM_TEST_POSTGRES ?? '';

export const PGBOUNCER = '/usr/sbin/pgbouncer';

const PHP_PROBE = 'exit(extension_loaded("pdo_sqlite") && extension_loaded("bcmath") ? 0 : 1);';

const tools = {
  PostgreSQL: { isHere: () => POSTGRES !== '', remedy: 'put its URL in WAGERSIM_TEST_POSTGRES' },
  PHP: {
    isHere: () => spawnSync('php', ['-r', PHP_PROBE]).status === 0,
    remedy: 'install it, with pdo_sqlite and bcmath',
  },
  PgBouncer: { isHere: () => existsSync(PGBOUNCER), remedy: 'install it' },
  sqlite3: {
    isHere: () => spawnSync('sqlite3', ['--version']).status === 0,
    remedy: 'install its shell',
  },
  'a small disk': {
    isHere: () =>
      spawnSync('unshare', ['-Urm', 'mount', '-t', 'tmpfs', 'none', tmpdir()]).status === 0,
    remedy: 'let `unshare -Urm` mount one',
  },
  Chromium: {
    isHere: () => existsSync(CHROMIUM),
    remedy: 'install it, or put its path in WAGERSIM_TEST_CHROMIUM',
  },
};

/** A `test` that is left out, with its reason, on a machine that lacks one of these. */
export function testWith(...needed: (keyof typeof tools)[]) {
  const missing = needed.find((name) => !tools[name].isHere());
  if (missing === undefined) return test;
  const leaveOut = ({ skip }) => skip(`they need ${missing}: ${tools[missing].remedy}`);
  return test.extend({ tool: [leaveOut, { auto: true }] }) as typeof test;
}
