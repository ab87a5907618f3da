const maxIdLength = 512;

/** Ids are opaque, but must fit an index, and PostgreSQL cannot store a NUL. */
export function isId(value: unknown): value is string {
  return (
    typeof value === 'string' &&
    value.length > 0 &&
    value.length <= maxIdLength &&
    !value.includes('\0')
  );
}
