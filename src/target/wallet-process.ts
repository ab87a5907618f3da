// The built-in reference wallet, in a process of its own, so that it has a core of its own.
import { messageOf } from '../core/errors.js';
import { startWallet, type WalletOptions } from '../wallet/start-wallet.js';
import { optimiseLess } from './optimise-less.js';

export type WalletProcessReply = { url: string } | { problem: string };

const reply = (message: WalletProcessReply) => process.send?.(message);

// Ctrl-C reaches this process too, while its parent still has calls to make.
process.on('SIGINT', () => undefined).on('SIGTERM', () => undefined);
process.on('disconnect', () => process.exit());
process.once('message', (options: WalletOptions) => {
  startWallet(options).then(
    ({ url }) => {
      optimiseLess();
      reply({ url });
    },
    (error: unknown) => reply({ problem: messageOf(error) }),
  );
});
