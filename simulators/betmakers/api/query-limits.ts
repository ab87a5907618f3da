import { GraphQLError, Kind, type DocumentNode, type SelectionSetNode } from 'graphql';

export const LONGEST_QUERY = 20_000;
export const MOST_TOKENS = 3000;
/** The usual introspection query is just within it. */
const DEEPEST = 15;
const MOST_SELECTIONS = 1000;

/** Measures the query with its fragments spread, since a short one can spread to any size. */
export function enforceLimits({ definitions }: DocumentNode): void {
  const fragments = new Map(
    definitions.flatMap((one) =>
      one.kind === Kind.FRAGMENT_DEFINITION ? [[one.name.value, one.selectionSet] as const] : [],
    ),
  );
  let count = 0;

  function visit(set: SelectionSetNode | undefined, depth: number): void {
    for (const selection of set?.selections ?? []) {
      if (++count > MOST_SELECTIONS) {
        throw new GraphQLError(`The query selects more than ${MOST_SELECTIONS} fields. Split it.`);
      }
      if (depth > DEEPEST) {
        throw new GraphQLError(`The query is nested more than ${DEEPEST} deep.`, {
          nodes: selection,
        });
      }
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        visit(fragments.get(selection.name.value), depth);
      } else visit(selection.selectionSet, selection.kind === Kind.FIELD ? depth + 1 : depth);
    }
  }

  for (const definition of definitions) {
    if ('selectionSet' in definition) visit(definition.selectionSet, 1);
  }
}
