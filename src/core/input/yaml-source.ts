import { LineCounter, type Document } from 'yaml';
import type { z } from 'zod';
import { InputError } from '../errors.js';
import { outlineOf, type Outline, type Place } from './outline.js';
import { parseInput, pathName, type Path } from './parse-input.js';
import { readYaml } from './read-yaml.js';

/** A YAML or JSON text whose scalars are all strings, and whose errors point at their line. */
export class YamlSource {
  readonly value: unknown;
  readonly outline: Outline;
  private readonly text: string;
  private readonly lines = new LineCounter();

  constructor(
    readonly file: string,
    text: string,
    /** That of this very text, if it has been read before. */
    outline?: Outline,
  ) {
    this.text = tidy(text);
    for (const { index } of this.text.matchAll(/(?<=^|\n)/g)) this.lines.addNewLine(index);
    this.outline = outline ?? outlineOf(this.readDocument(), this.errorAtOffset.bind(this));
    this.value = this.outline.value;
  }

  /** With its comments and layout, for a file that is to be written back. */
  readDocument(): Document {
    return readYaml(this.text, this.errorAtOffset.bind(this));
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
    return this.errorAtOffset(
      this.placeOf(path).offset,
      name === '' ? problem : `${name}: ${problem}`,
    );
  }

  lineOf(path: Path): number {
    return this.lines.linePos(this.placeOf(path).offset).line;
  }

  /** Whether the scalar at `path` is written without quotes. */
  isBare(path: Path): boolean {
    return this.placeOf(path).isBare === true;
  }

  private errorAtOffset(offset: number, problem: string): InputError {
    const { line, col } = this.lines.linePos(offset);
    return new InputError(`${this.file}:${line}:${col}: ${problem}`);
  }

  /** Where the path's last key stands or, if it is missing, the nearest one that is there. */
  private placeOf(path: Path): Place {
    let { place } = this.outline;
    for (const key of path) {
      const { inner = {} } = place;
      if (!Object.hasOwn(inner, key)) return { offset: place.offset };
      place = inner[String(key)] ?? place;
    }
    return place;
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
