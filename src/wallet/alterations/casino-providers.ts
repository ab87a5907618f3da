/** The providers whose dialects are served by the casino. */
export const casinoProviders = ['softbet', 'slotegrator'];
