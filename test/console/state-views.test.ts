import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { views } from '../../src/console/state/views.js';

test.each(Object.values(views).flat())(
  'the table of $collection names a collection and actions that its provider has',
  ({ collection, actions }) => {
    const provider = providers.find(({ name }) => collection.startsWith(`${name}.`))!;
    expect(provider.collections.map(({ name }) => name)).toContain(collection);
    expect(provider.actions.map(({ name }) => name)).toEqual(expect.arrayContaining(actions));
  },
);
