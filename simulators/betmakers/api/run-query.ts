import { buildSchema, execute, GraphQLError, parse, validate, type DocumentNode } from 'graphql';
import type { ApiReply, Scope } from '../../../src/core/index.js';
import source from '../../../src/generated/betmakers-back-office.json' with { type: 'json' };
import type { ApiSchemas } from '../specs.js';
import { enforceLimits, LONGEST_QUERY, MOST_TOKENS } from './query-limits.js';
import { queryFailure } from './replies.js';
import { resolvers } from './resolvers.js';

const schema = buildSchema(source);

export async function runQuery(
  scope: Scope,
  { query, operationName, variables }: ApiSchemas['QueryRequest'],
): Promise<ApiReply> {
  if (query.length > LONGEST_QUERY) {
    return queryFailure(
      400,
      'BAD_REQUEST',
      `The query is longer than ${LONGEST_QUERY} characters.`,
    );
  }
  let document: DocumentNode;
  try {
    document = parse(query, { maxLexicalTokens: MOST_TOKENS });
    enforceLimits(document);
  } catch (error) {
    if (error instanceof GraphQLError) return rejected([error], 'GRAPHQL_PARSE_FAILED');
    // The parser recurses, and can run out of stack before it runs out of tokens.
    if (error instanceof RangeError) {
      return queryFailure(400, 'GRAPHQL_PARSE_FAILED', 'The query is nested too deeply.');
    }
    throw error;
  }
  const faults = validate(schema, document);
  if (faults.length > 0) return rejected(faults, 'GRAPHQL_VALIDATION_FAILED');

  const { data, errors } = await execute({
    schema,
    document,
    operationName,
    variableValues: variables,
    rootValue: resolvers,
    contextValue: scope,
  });
  // With no data at all, the variables or the operation's name did not fit.
  if (data === undefined) return rejected(errors ?? [], 'BAD_USER_INPUT');
  const crash = errors?.find(
    ({ originalError }) => originalError && !(originalError instanceof GraphQLError),
  );
  if (crash) throw crash;
  return { status: 200, json: { errors: errors?.map((error) => error.toJSON()), data } };
}

function rejected(errors: readonly GraphQLError[], code: string): ApiReply {
  return {
    status: 400,
    json: { errors: errors.map((error) => ({ ...error.toJSON(), extensions: { code } })) },
  };
}
