import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Document } from 'yaml';
import type { z } from 'zod';
import { InputError, messageOf } from '../errors.js';
import { parseInput, pathName, type Path } from './parse-input.js';

const DEEPEST_NESTING = 40;
const MOST_ALIASES = 100;

/** A YAML or JSON text whose scalars are all strings, and whose errors point at their line. */
export class YamlSource {
  readonly value: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    readonly file: string,
    text: string,
    /** Rewrites each scalar, or throws an `InputError` that says what is wrong with it. */
    rewrite?: (scalar: string) => string,
  ) {
    this.document = parseDocument(text, {
      schema: 'failsafe',
      lineCounter: this.lines,
      prettyErrors: false,
    });
    const [broken] = this.document.errors;
    if (broken)
      throw this.errorAtOffset(broken.pos[0], `this is not valid YAML: ${broken.message}.`);

    visit(this.document, {
      Node: (_key, node, ancestors) => {
        const offset = node.range?.[0] ?? 0;
        if (ancestors.filter(isNode).length > DEEPEST_NESTING) {
          throw this.errorAtOffset(offset, `this nests more than ${DEEPEST_NESTING} levels deep.`);
        }
        if (isAlias(node) && ancestors.some((at) => isNode(at) && at.anchor === node.source)) {
          throw this.errorAtOffset(offset, `the alias *${node.source} is inside its own anchor.`);
        }
        try {
          if (rewrite && isScalar(node)) node.value = rewrite(String(node.value));
        } catch (error) {
          throw this.errorAtOffset(offset, messageOf(error));
        }
      },
    });
    const value = this.expandAliases();
    if (value === null || value === '') throw this.errorAtOffset(0, 'the file is empty.');
    this.value = value;
  }

  /** Parses `value`, which lies at `path` in this text. */
  parse<Schema extends z.ZodType>(
    schema: Schema,
    value: unknown,
    path: Path = [],
  ): z.output<Schema> {
    return parseInput(schema, value, (inner, problem) =>
      this.errorAt([...path, ...inner], problem),
    );
  }

  errorAt(path: Path, problem: string): InputError {
    const name = pathName(path.slice(path.findLastIndex((key) => typeof key === 'number') + 1));
    return this.errorAtOffset(this.offsetOf(path), name === '' ? problem : `${name}: ${problem}`);
  }

  lineOf(path: Path): number {
    return this.lines.linePos(this.offsetOf(path)).line;
  }

  private expandAliases(): unknown {
    try {
      return this.document.toJS({ maxAliasCount: MOST_ALIASES });
    } catch (error) {
      throw this.errorAtOffset(0, `its aliases cannot be expanded: ${messageOf(error)}.`);
    }
  }

  private errorAtOffset(offset: number, problem: string): InputError {
    const { line, col } = this.lines.linePos(offset);
    return new InputError(`${this.file}:${line}:${col}: ${problem}`);
  }

  /** Where the path's last key stands or, if it is missing, the nearest one that is there. */
  private offsetOf(path: Path): number {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const key of path) {
      if (isAlias(node)) node = node.resolve(this.document);
      let marker: unknown;
      if (isMap(node)) {
        const pair = node.items.find((item) => isScalar(item.key) && item.key.value === key);
        [marker, node] = [pair?.key, pair?.value];
      } else if (isSeq(node)) marker = node = node.items[Number(key)];
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
    }
    return offset;
  }
}
