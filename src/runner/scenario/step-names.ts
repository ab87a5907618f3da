import { suggest } from '../../core/input/suggest.js';

/** The names that steps have been given so far, for `of`. */
export class StepNames {
  private known = new Set<string>();
  private readonly ids = new Set<unknown>();
  /** Those that no `of` has used yet, with the block that gave each. */
  private readonly unused = new Map<string, number>();
  private readonly fields = new Map<string, string[] | undefined>();
  private block = 0;
  private blocks = 0;

  /** Says what is wrong with the name, if it hides one that nothing has used. */
  give(name: string, resultFields: string[] | undefined): string | undefined {
    if (this.unused.get(name) === this.block) {
      return `an earlier step is named "${name}" too. Give each a name of its own.`;
    }
    this.known.add(name);
    this.fields.set(name, resultFields);
    this.unused.set(name, this.block);
    return undefined;
  }

  all(): string[] {
    return [...this.known];
  }

  fieldsOf(name: string): string[] | undefined {
    return this.fields.get(name);
  }

  /** An `id` is easily taken for a `name`. */
  noteId(id: unknown): void {
    this.ids.add(id);
  }

  /** Says what is wrong, if no step has the name. */
  refer(name: string): string | undefined {
    this.unused.delete(name);
    if (this.known.has(name)) return undefined;
    const problem = `no earlier step is named "${name}".`;
    if (this.ids.has(name)) {
      return `${problem} \`id\` only sets what is sent: add \`name: ${name}\` beside that step's action.`;
    }
    return `${problem} ${this.known.size > 0 ? suggest(name, [...this.known]) : 'Give an earlier step that `name`.'}`;
  }

  /** For repeated and shared steps, which may well take a name over. */
  inBlock<Result>(read: () => Result): Result {
    const outer = this.block;
    this.block = ++this.blocks;
    const result = read();
    this.block = outer;
    return result;
  }

  /** Branches run together, so none can refer to a step of another. */
  inBranches<Result>(reads: (() => Result)[]): Result[] {
    const before = this.known;
    const after = new Set(before);
    const results = reads.map((read) => {
      this.known = new Set(before);
      const result = read();
      for (const name of this.known) after.add(name);
      return result;
    });
    this.known = after;
    return results;
  }
}
