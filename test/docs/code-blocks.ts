import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/core/package-path.js';

const FENCED = /^( *)```(\w+)([^\n]*)\n([^]*?)^\1```/gm;

const pages = [
  'README.md',
  ...readdirSync(packagePath('docs'), { recursive: true, encoding: 'utf8' }).map(
    (file) => `docs/${file}`,
  ),
].filter((page) => page.endsWith('.md') && existsSync(packagePath(page)));

/** The manual's code blocks in a language, but for those whose fence says `fragment`. */
export function codeBlocks(language: RegExp) {
  return pages.flatMap((page) => {
    const markdown = readFileSync(packagePath(page), 'utf8');
    return [...markdown.matchAll(FENCED)]
      .filter((match) => language.test(match[2]!) && !match[3]!.includes('fragment'))
      .map(({ 1: indent, 4: body, index }) => ({
        page,
        place: `${page}:${markdown.slice(0, index).split('\n').length}`,
        text: body!.replace(new RegExp(`^${indent}`, 'gm'), ''),
      }));
  });
}
