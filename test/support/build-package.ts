import { execFileSync } from 'node:child_process';

/** Tests of the command line run the built package, as users do. */
export function setup() {
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { stdio: 'inherit' });
}
