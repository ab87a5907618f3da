import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { test } from 'vitest';

export const CHROMIUM = process.env.WAGERSIM_TEST_CHROMIUM ?? '/usr/bin/chromium';
export const POSTGRES = process.env.WAGERSIM_TEST_POSTGRES ?? '';

const PHP_PROBE = 'exit(extension_loaded("pdo_sqlite") && extension_loaded("bcmath") ? 0 : 1);';

const tools = {
  PostgreSQL: { isHere: () => POSTGRES !== '', remedy: 'put its URL in WAGERSIM_TEST_POSTGRES' },
  PHP: {
    isHere: () => spawnSync('php', ['-r', PHP_PROBE]).status === 0,
    remedy: 'install it, with pdo_sqlite and bcmath',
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
