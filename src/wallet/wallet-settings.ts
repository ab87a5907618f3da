/** A dialect, or the test hooks, is served only when its section is present. */
export interface WalletSettings {
  /** Where the providers' APIs are. */
  simulatorUrl: string;
  /** BetMakers is let in by the key, the client credentials, or either. */
  betmakers?: {
    apiKey?: string;
    apiKeyHeader?: string;
    clientId?: string;
    clientSecret?: string;
    /** Makes player tokens JWTs. */
    jwtClientId?: string;
  };
  hooks?: { token: string };
  slotegrator?: { merchantId: string; merchantKey: string };
  ucrm?: {
    adapterSlug: string;
    apiKey: string;
    secret: string;
    adapterToken?: string;
    /** Whole percentages of a stake that count towards wagering, by game uuid or for `slots`. */
    contributions?: Record<string, number>;
  };
  softbet?: { apiKey: string; secret: string };
}
