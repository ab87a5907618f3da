import type { Checklist } from '../../src/core/index.js';

const shownBy = (...names: string[]) => ({ scenarios: names.map((name) => `softbet/${name}`) });

export const checklist: Checklist = {
  source: 'Slots Integration Guide §9',
  items: [
    { text: "SoftBet's own self-validation accepts your signature." },
    { text: "Your site's menus fill from the category and provider lists." },
    { text: 'Your lobby shows a dozen or more of the newest slots as portrait tiles.' },
    { text: 'A demo game opens in its frame.' },
    { text: 'Your backend opens a game session for real money.', call: 'launchGame' },
    { text: 'A bet is accepted, and its stake taken.', ...shownBy('bet-and-win') },
    { text: 'A win is paid.', ...shownBy('bet-and-win') },
    {
      text: 'Refunds and rollbacks are booked, and a second copy of one is acknowledged but not paid.',
      ...shownBy('refund', 'rollback', 'duplicate-refund', 'duplicate-rollback'),
    },
    {
      text: 'The zero-amount spins of a bonus buy are accepted.',
      ...shownBy('bonus-buy-zero-amount', 'zero-amounts', 'zero-on-empty-balance'),
    },
    { text: 'Your account at SoftBet holds enough dollars for its fees.' },
    { text: 'Production has an API key of its own, never used in development.' },
    { text: 'The secret lives in a vault, and in no repository or build log.' },
  ],
};
