/** A dialect, or the test hooks, is served only when its section is present. */
export interface WalletSettings {
  /** Where the providers' APIs are. */
  simulatorUrl: string;
  hooks?: { token: string };
  softbet?: { apiKey: string; secret: string };
}
