/** The game that is played when none is named: a slot with free spins and a bonus buy. */
export const defaultGameUuid = '0b6e2e38d76c4a40bf6ab7235f92c5e7';
