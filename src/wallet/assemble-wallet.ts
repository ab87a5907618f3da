import express, { type Express } from 'express';
import { assembleBetmakers } from './betmakers/assemble-betmakers.js';
import { callbackRouter } from './casino/callback-router.js';
import { casinoRules } from './casino/casino-rules.js';
import { createCasino, type PlayWatcher } from './casino/casino.js';
import { createReversalPlanner } from './casino/plan-reversal.js';
import { createDeposit, type DepositWatcher } from './deposits/deposit.js';
import { hooksRouter } from './hooks/hooks-router.js';
import { createHooks, type Launchers } from './hooks/hooks.js';
import { answerFailure, plainFailure } from './http/answer-failure.js';
import { seedDemoPlayers } from './ledger/seed-demo-players.js';
import { amounts as exactAmounts } from './money/amounts.js';
import { createSlotegratorDialect } from './slotegrator/slotegrator-dialect.js';
import { createSlotegratorLauncher } from './slotegrator/slotegrator-launcher.js';
import { createSoftbetDialect } from './softbet/softbet-dialect.js';
import { createSoftbetLauncher } from './softbet/softbet-launcher.js';
import type { SettlementWatcher } from './sports/sportsbook.js';
import type { BackgroundTask } from './start-background-task.js';
import { createFit, type Alteration, type Foundation } from './wallet-parts.js';

/** @param tasks Gains the background work that is started, which the caller must stop. */
export async function assembleWallet(
  foundation: Foundation,
  alterations: Alteration[],
  tasks: BackgroundTask[],
): Promise<Express> {
  const { settings, database } = foundation;
  await seedDemoPlayers(foundation.ledger);

  const fit = createFit(alterations, foundation);
  const amounts = fit('amounts', exactAmounts);
  const ledger = fit('ledger', foundation.ledger);
  const watchers: PlayWatcher[] = [];
  const depositWatchers: DepositWatcher[] = [];
  const settlementWatchers: SettlementWatcher[] = [];
  const launchers: Launchers = {};
  const casino = fit(
    'casino',
    createCasino({
      ledger,
      rules: fit('casinoRules', casinoRules),
      planReversal: fit('planReversal', createReversalPlanner(ledger)),
      watchers,
    }),
  );

  const app = express().disable('x-powered-by').disable('etag');
  for (const handler of fit('middleware', [])) app.use(handler);
  app.get('/health', async (_request, response) => {
    await database.sql.selectFrom('wallet_migrations').select('name').limit(1).execute();
    response.json({ status: 'ok' });
  });

  if (settings.softbet) {
    const dialect = fit('softbet', createSoftbetDialect(settings.softbet, amounts));
    app.use('/softbet', callbackRouter(dialect, casino));
    launchers.softbet = createSoftbetLauncher(settings.simulatorUrl, settings.softbet);
  }

  if (settings.slotegrator) {
    const dialect = fit('slotegrator', createSlotegratorDialect(settings.slotegrator, amounts));
    app.use('/slotegrator', callbackRouter(dialect, casino));
    launchers.slotegrator = createSlotegratorLauncher(settings.simulatorUrl, settings.slotegrator);
  }

  const sports =
    settings.betmakers &&
    assembleBetmakers(database, ledger, settings.betmakers, fit, settlementWatchers);
  if (sports) app.use('/betmakers', sports.router);

  if (settings.ucrm) {
    const { assembleUcrm } = await import('./ucrm/assemble-ucrm.js');
    const ucrm = assembleUcrm(database, ledger, settings.ucrm, fit, settings.simulatorUrl);
    app.use('/ucrm', ucrm.router);
    watchers.push(...ucrm.playWatchers);
    depositWatchers.push(ucrm.depositWatcher);
    settlementWatchers.push(ucrm.settlementWatcher);
    tasks.push(...ucrm.tasks);
  }

  if (settings.hooks) {
    // The hooks are a tester's view of the truth, so they read the ledger directly.
    const deposit = createDeposit(foundation.ledger, depositWatchers);
    const hooks = fit(
      'hooks',
      createHooks(database, foundation.ledger, launchers, deposit, sports?.issueToken),
    );
    app.use('/hooks', hooksRouter(hooks, settings.hooks.token));
  }

  return app.use(answerFailure(plainFailure));
}
