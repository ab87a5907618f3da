import type { Alteration, Foundation, WalletParts } from '../wallet-parts.js';

/** The parts that are objects. The others are functions and lists, which have no members to keep. */
type ObjectPart = {
  [Name in keyof WalletParts]: WalletParts[Name] extends ((...args: never[]) => unknown) | unknown[]
    ? never
    : Name;
}[keyof WalletParts];

/** An alteration that replaces some members of one part, and keeps the rest. */
export function replacing<Name extends ObjectPart>(
  name: Name,
  replace: (part: WalletParts[Name], foundation: Foundation) => Partial<WalletParts[Name]>,
): Alteration {
  return {
    [name]: (part: WalletParts[Name], foundation: Foundation) => ({
      ...part,
      ...replace(part, foundation),
    }),
  };
}
