import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { packagePath } from '../../src/core/package-path.js';
import { forms, incidents, PLAYER } from '../import/sample-logs.js';
import { startHurriedWallet } from '../problems/hurried-wallet.js';
import { BUGS, merchant } from '../problems/play-hurried.js';
import { blocksOf, pages, readPage } from './code-blocks.js';
import { openTerminal } from './user-terminal.js';

const REWRITE = process.env.WAGERSIM_TEST_REWRITE_SAMPLES === '1';

const RACE = 'Calls that overlap overwrite one another';

/** Hides what differs between runs, or with each scenario that is added. */
const masked = (output: string) =>
  output
    .replace(/ in [\d.]+ m?s\b/g, ' in TIME')
    .replace(/[0-9a-f][0-9a-f-]{15,}/g, 'ID')
    .replace(/(^[.✗!-]+\n)+/gm, 'MARKS\n')
    .replace(/\d+ calls checked against \d+ rules/, 'SOME calls checked against SOME rules')
    .replace(/\b[1-9]\d* (passed|warned|failed|skipped|scenarios|known findings)/g, 'SOME $1')
    // Timing decides which scenarios a race shows in, so only its title and its fix stay the same.
    .replace(new RegExp(`(${RACE}\n)[^]*?( {2}Fix: .*\n).*\n`), '$1$2')
    .replace(new RegExp(`^- SOME skipped: .*${RACE}.*\n`, 'm'), '')
    // The reasons are in the order of their counts.
    .replace(/(^- SOME skipped: .*\n)+/gm, (reasons) => reasons.split(/^/m).sort().join(''));

const strangersBet = {
  path: '/softbet',
  form: { ...incidents.softbet[0]!.form, player_id: '5', transaction_id: 'another' },
};
const log =
  forms.laravel([...incidents.softbet, strangersBet]).replaceAll(PLAYER, '81723') +
  '[2026-03-01 12:00:09] production.INFO: Queue worker started []\n';
const players = ['1001', '1002'].map((id) => ({ id, currency: 'EUR' }));
const slotegrator = { walletUrl: 'http://127.0.0.1:3000/slotegrator', ...merchant };

/** What a page's reader is taken to have already. */
const givens = {
  'docs/import.md': { files: { 'laravel.log': log } },
  'docs/problems.md': {
    files: { 'wagersim.yaml': stringify({ port: 4010, slotegrator, players }) },
    startWallet: (port) => startHurriedWallet(BUGS, merchant, port),
  },
};

const samplesOf = (page) => blocksOf(page).filter(({ language }) => language === 'console');
const commandsIn = ({ text }) => [...text.matchAll(/^\$ (.*)/gm)].map((match) => match[1]);

test.for(pages.filter((page) => samplesOf(page).length > 0))(
  'the commands of %s print what it shows',
  { timeout: 900_000 },
  async (page) => {
    const samples = samplesOf(page);
    const words = samples.flatMap(commandsIn).join(' ').split(' ');
    const named = blocksOf(page).filter(({ file }) => words.includes(file!));
    const { files, startWallet } = givens[page] ?? {};
    const terminal = await openTerminal({
      ...Object.fromEntries(named.map(({ file, text }) => [file, text])),
      ...files,
    });
    const wallet = await startWallet?.(terminal.walletPort);
    onTestFinished(() => wallet?.close());

    for (const sample of samples) {
      let shown = '';
      for (const command of commandsIn(sample)) {
        shown += `$ ${command}\n${await terminal.type(command)}`;
      }
      if (REWRITE) {
        const block = `\`\`\`console\n${shown}\`\`\``;
        writeFileSync(
          packagePath(page),
          readPage(page).replace(sample.source, () => block),
        );
      } else {
        const hint = `${sample.place}: if the new output is right, rewrite the samples as CONTRIBUTING.md says`;
        expect.soft(masked(shown), hint).toBe(masked(sample.text));
      }
    }
  },
);
