import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/core/package-path.js';

const FENCED = /^( *)```(\w*)([^\n]*)\n([^]*?)^\1```/gm;

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'examples/php-wallet/README.md',
  ...readdirSync(packagePath('docs'), { recursive: true, encoding: 'utf8' }).map(
    (file) => `docs/${file}`,
  ),
].filter((page) => page.endsWith('.md'));

export const readPage = (page: string) => readFileSync(packagePath(page), 'utf8');

/** A page's code blocks. `file` is the name that a first line such as `# rounds.yaml` gives. */
export function blocksOf(page: string) {
  const markdown = readPage(page);
  return [...markdown.matchAll(FENCED)].map(
    ({ 0: source, 1: indent, 2: language, 3: remark, 4: body, index }) => {
      const text = body!.replace(new RegExp(`^${indent}`, 'gm'), '');
      return {
        page,
        place: `${page}:${markdown.slice(0, index).split('\n').length}`,
        language: language!,
        isFragment: remark!.includes('fragment'),
        file: /^# (\S+\.ya?ml)\n/.exec(text)?.[1],
        source,
        text,
      };
    },
  );
}

/** The manual's code blocks in a language, but for those whose fence says `fragment`. */
export function codeBlocks(language: RegExp) {
  return pages
    .flatMap(blocksOf)
    .filter((block) => language.test(block.language) && !block.isFragment);
}
