import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Document } from 'yaml';
import type { z } from 'zod';
import { InputError } from '../errors.js';
import { parseInput, pathName, type Path } from './parse-input.js';
import { plainValue } from './plain-value.js';
import { readYaml } from './read-yaml.js';

/** A YAML or JSON text whose scalars are all strings, and whose errors point at their line. */
export class YamlSource {
  readonly value: unknown;
  readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(
    readonly file: string,
    text: string,
  ) {
    const complain = (offset: number, problem: string) => this.errorAtOffset(offset, problem);
    const tidied = tidy(text);
    for (const { index } of tidied.matchAll(/(?<=^|\n)/g)) this.lines.addNewLine(index);
    this.document = readYaml(tidied, complain);
    this.value = plainValue(this.document, complain);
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
    // The line tells which item of a list it is, so the name starts after the last index.
    const inItem = path.slice(path.findLastIndex((key) => typeof key === 'number') + 1);
    const name = pathName(inItem.length > 0 ? inItem : path.slice(-2, -1));
    return this.errorAtOffset(this.offsetOf(path), name === '' ? problem : `${name}: ${problem}`);
  }

  lineOf(path: Path): number {
    return this.lines.linePos(this.offsetOf(path)).line;
  }

  /** Whether the scalar at `path` is written without quotes. */
  isBare(path: Path): boolean {
    const node = path.reduce<unknown>((at, key) => this.childOf(at, key), this.document.contents);
    const scalar = isAlias(node) ? node.resolve(this.document) : node;
    return isScalar(scalar) && scalar.type === 'PLAIN';
  }

  private childOf(parent: unknown, key: PropertyKey): unknown {
    const node = isAlias(parent) ? parent.resolve(this.document) : parent;
    if (isSeq(node)) return node.items[Number(key)];
    if (!isMap(node)) return undefined;
    if (node.has(key)) return node.get(key, true);
    const merged: unknown = node.get('<<', true);
    const sources = isSeq(merged) ? merged.items : [merged];
    return sources.map((source) => this.childOf(source, key)).find(Boolean);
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

/** Undoes what editors and web pages add, and leaves every line and column where it is. */
function tidy(text: string): string {
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(/^[ \u00a0]+/gm, (indent) => ' '.repeat(indent.length))
    .replace(/(^ *-|^[ -]*\w[\w./-]*:)\u00a0/gm, '$1 ')
    .replace(/\u00a0$/gm, '');
}
