// What is left of a secret shows in reports.
const LONGEST_START = 3;

export type Spoiling = 'wrong' | 'missing' | 'altered' | 'short' | 'long';

/** A key, token or secret that no correct check takes. Each way gets past another careless one. */
export function spoilSecret(secret: string, how: Spoiling): string | undefined {
  switch (how) {
    case 'wrong':
      return changeAll(secret);
    case 'missing':
      return undefined;
    case 'altered':
      // A signed token keeps its claims, and loses only its signature.
      return /^[^.]+(\.[^.]+)+$/.test(secret) && secret.length > 32
        ? secret.replace(/[^.]+$/, changeAll)
        : changeAll(secret);
    case 'short':
      return secret.length > 1
        ? secret.slice(0, Math.min(LONGEST_START, secret.length / 2))
        : changeAll(secret);
    case 'long':
      // A decoder may rightly stop at base64's padding.
      return secret.endsWith('=') ? `00${secret}` : `${secret}00`;
  }
}

/** With its last character alone changed, a base64 text may decode to the same bytes. */
function changeAll(text: string): string {
  return text.replace(/[a-z\d]/gi, (character) => (character === '2' ? '3' : '2'));
}
