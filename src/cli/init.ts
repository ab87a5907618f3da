import { writeFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { providers } from '../../simulators/index.js';
import { DEFAULT_PORT } from '../core/config/config.js';
import { exampleSettings } from '../core/config/example-settings.js';
import { InputError, messageOf } from '../core/errors.js';
import { namedProviders } from '../core/provider/named-providers.js';
import { EXAMPLE_WALLET_ORIGIN } from '../target/example-config.js';
import { EXIT, type ExitStatus } from './exit-status.js';

export default function init({
  config: file,
  provider,
}: {
  config: string;
  provider?: string[];
}): ExitStatus {
  const { hooks, ...sections } = exampleSettings(
    namedProviders(providers, provider),
    EXAMPLE_WALLET_ORIGIN,
  );
  const text = `# yaml-language-server: $schema=node_modules/wagersim/schemas/config.json
# As it stands, this fits the reference wallet: \`wagersim wallet\`.
# Any value can come from the environment, as in secret: \${SOFTBET_SECRET}

# Where the simulators listen, during a run too. Your wallet calls them here.
port: ${DEFAULT_PORT}

# A provider that is left out is not tested.
${stringify(sections)}
# Test hooks give each scenario a fresh player. If your wallet has none, remove this section.
${stringify({ hooks })}
# Without hooks, scenarios play as these test accounts, and put their balances back.
players:
  - { id: p_1, currency: EUR }

# A run moves money, so a wallet outside loopback has to be marked as one for testing.
# testWallet: true
`;
  try {
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new InputError(
      exists
        ? `${file} is there already. Remove it, or name another file with --config.`
        : `Cannot write ${file}: ${messageOf(error)}.`,
    );
  }
  console.log(
    `Wrote ${file}. Put in your wallet's URLs and credentials, then run \`wagersim doctor\`.`,
  );
  return EXIT.nothingFailed;
}
