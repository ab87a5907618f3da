import { startWallet } from '../../src/wallet/start-wallet.js';

// Run as a child process, with the wallet's options as its one argument.
const wallet = await startWallet(JSON.parse(process.argv[2]!));
process.on('disconnect', () => process.exit());
process.send!(wallet.url);
