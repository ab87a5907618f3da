// The wallet's usual process, which also tells which mutants it has executed since it was last asked.
import '../../src/target/wallet-process.js';

declare const __stryker__: { mutantCoverage: { static: Record<string, number> } };

process.on('message', (message) => {
  if (message !== 'coverage') return;
  process.send?.(Object.keys(__stryker__.mutantCoverage.static));
  __stryker__.mutantCoverage.static = {};
});
