export interface Tag {
  readonly code: string;
  readonly label: string;
  readonly category: { readonly code: string; readonly label: string };
}

const named = (label: string) => ({ code: label.toLowerCase().replaceAll(' ', '-'), label });
const tag = (category: string, label: string): Tag => ({
  ...named(label),
  category: named(category),
});

export const bonusBuyTag = tag('Features', 'Bonus Buy');
export const freeSpinsTag = tag('Features', 'Free Spins');

export const mechanicTags = [
  'Megaways',
  'Hold and Win',
  'Wild Symbol',
  'Scatter Symbol',
  'Cascading Reels',
  'Multiplier',
].map((label) => tag('Features', label));

export const themeTags = [
  'Ancient Egypt',
  'Animals',
  'Christmas',
  'Fantasy',
  'Fruit',
  'Gems',
  'Mythology',
  'Pirates',
  'Space',
  'Wild West',
].map((label) => tag('Themes', label));

/** Every tag that a game can carry. */
export const tags: readonly Tag[] = [bonusBuyTag, freeSpinsTag, ...mechanicTags, ...themeTags];
