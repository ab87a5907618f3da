import {
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type Compilable,
  type CompiledQuery,
  type QueryResult,
} from 'kysely';
import type { Sql, Tables } from './database.js';

// SQLite understands PostgreSQL's `$1` too, so one text serves both.
const builder = new Kysely<Tables>({
  dialect: {
    createAdapter: () => new PostgresAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (sql) => new PostgresIntrospector(sql),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  },
});

/**
 * For a query that most calls make, as building one costs more than running it. `build` runs once,
 * with placeholders for the values, so it may only hand them on. Every call must give the same keys.
 */
export function prepareQuery<Values extends Record<keyof Values, string | number | null>, Row>(
  build: (sql: Sql, values: Values) => Compilable<Row>,
): (sql: Sql, values: Values) => Promise<QueryResult<Row>> {
  let compiled: CompiledQuery<Row> | undefined;
  return (sql, values) => {
    compiled ??= build(builder, placeholdersFor(values) as Values).compile();
    const parameters = compiled.parameters.map((one) =>
      typeof one === 'symbol' ? values[one.description as keyof Values] : one,
    );
    return sql.executeQuery({ ...compiled, parameters });
  };
}

function placeholdersFor(values: object): object {
  return Object.fromEntries(Object.keys(values).map((key) => [key, Symbol(key)]));
}
