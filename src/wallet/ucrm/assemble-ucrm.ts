import { createBonusLife } from '../bonuses/bonus-life.js';
import { createBonusRules } from '../bonuses/bonus-rules.js';
import { createBonuses } from '../bonuses/bonuses.js';
import { watchWagering } from '../bonuses/watch-wagering.js';
import type { Database } from '../database/database.js';
import type { Ledger } from '../ledger/ledger.js';
import { startBackgroundTask } from '../start-background-task.js';
import type { Fit } from '../wallet-parts.js';
import { startOutboxRelay } from './outbox-relay.js';
import { createOutbox } from './outbox.js';
import { createUcrmSender } from './ucrm-sender.js';
import { createUcrmDialect, type UcrmSettings } from './ucrm-dialect.js';
import { reportBonuses, reportDeposits, reportPlay, reportSettlements } from './ucrm-reporters.js';
import { ucrmRouter } from './ucrm-router.js';

const expireEveryMs = 100;

/** The adapter, the bonus engine behind it, and the outbox through which both report to UCRM. */
export function assembleUcrm(
  database: Database,
  ledger: Ledger,
  settings: UcrmSettings,
  fit: Fit,
  providerUrl: string,
) {
  const sender = fit('ucrmSender', createUcrmSender(providerUrl, settings));
  const relay = startOutboxRelay(database.sql, sender);
  const outbox = fit('outbox', createOutbox(relay.hurry));

  const rules = fit('bonusRules', createBonusRules(settings.contributions));
  const life = fit('bonusLife', createBonusLife(ledger, rules, reportBonuses(outbox)));
  const bonuses = fit('bonuses', createBonuses({ database, ledger, rules, life }));

  return {
    router: ucrmRouter(fit('ucrm', createUcrmDialect(settings)), bonuses),
    playWatchers: [fit('wagering', watchWagering(ledger, rules, life)), reportPlay(outbox)],
    depositWatcher: reportDeposits(outbox),
    settlementWatcher: reportSettlements(outbox),
    tasks: [startBackgroundTask(expireEveryMs, bonuses.expireDue), relay],
  };
}
