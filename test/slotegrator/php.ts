import { spawnSync } from 'node:child_process';
import { test } from 'vitest';

const probe = 'exit(extension_loaded("pdo_sqlite") && extension_loaded("bcmath") ? 0 : 1);';
const hasPhp = spawnSync('php', ['-r', probe]).status === 0;

/** A test that needs PHP. Where `WAGERSIM_SKIP_NOTHING` is set, a missing PHP fails it. */
export function testWithPhp(name, body) {
  if (hasPhp || process.env.WAGERSIM_SKIP_NOTHING) test(name, body);
  else test.skip(`${name} (skipped: needs php with pdo_sqlite and bcmath)`, body);
}
