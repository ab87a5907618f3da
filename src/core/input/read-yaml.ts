import { Composer, isScalar, Lexer, Parser, type CST, type Document } from 'yaml';

export const DEEPEST_NESTING = 40;
export const TOO_DEEP = `this nests more than ${DEEPEST_NESTING} levels deep. Flatten it.`;

/** Makes the error to throw for what is wrong at an offset of the text. */
export type ComplainAt = (offset: number, problem: string) => Error;

const REMEDIES: Partial<Record<string, string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and quote a value that holds ": ".',
  TAG_RESOLVE_FAILED: 'Quote a value that starts with "!".',
  BAD_SCALAR_START: 'Quote the value.',
};

/** The one document of a YAML or JSON text, with every scalar as text. */
export function readYaml(text: string, complain: ComplainAt): Document {
  const stray = /^(?:```|\/\/)/m.exec(text);
  if (stray) {
    throw complain(
      stray.index,
      `${stray[0]} is not YAML or JSON. Remove the line, or start it with #.`,
    );
  }
  // Duplicate keys are found later, as the library's search for them takes quadratic time.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(text, complain), true, text.length)];
  for (const { errors, warnings } of documents) {
    const broken = errors[0] ?? warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
    if (!broken) continue;
    const problem = `this is not valid YAML: ${withoutQuote(broken.message)}. ${REMEDIES[broken.code] ?? ''}`;
    throw complain(broken.pos[0], problem.trimEnd());
  }
  const [only, second] = documents.filter(
    ({ contents }) => contents !== null && !(isScalar(contents) && contents.source === ''),
  );
  if (!only) throw complain(0, 'the file is empty.');
  if (second) {
    throw complain(second.range[0], 'a second document starts here. Give it a file of its own.');
  }
  return only;
}

/** Depth is bounded as the text is read, before anything recurses into it. */
function* tokensOf(text: string, complain: ComplainAt): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') {
        throw complain(token.offset, `this is not valid YAML: ${withoutQuote(token.message)}.`);
      }
      yield token;
    }
    // The stack also holds the document, and the scalar in hand.
    if (parser.stack.length > DEEPEST_NESTING + 2) throw complain(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

/** The library ends some messages with the text at fault, which in a config may be a secret. */
function withoutQuote(message: string): string {
  return message.replace(/(?<=\w): .*/s, '');
}
