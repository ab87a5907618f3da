import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/core/package-path.js';
import { blocksOf, pages, readPage } from './code-blocks.js';

const proseOf = (page) =>
  blocksOf(page).reduce((text, { source }) => text.replace(source, ''), readPage(page));

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path === '' ? page : join(dirname(page), path);
  return existsSync(packagePath(target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test('every link within the manual leads somewhere', () => {
  const broken = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)]
      .filter(([, link]) => !leadsSomewhere(page, link))
      .map(([, link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every source file that the manual names is there', () => {
  const missing = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/`((?:src|simulators|test|scripts|bench|scenarios)\/[\w./-]+)`/g)]
      .filter(([, path]) => !existsSync(packagePath(path!)))
      .map(([, path]) => `${page}: ${path}`),
  );
  expect(missing).toEqual([]);
});

test('output is shown only under its command, where a sweep checks it', () => {
  const unchecked = pages
    .flatMap(blocksOf)
    .filter(
      ({ language, text }) =>
        ['', 'text'].includes(language) || (language === 'console' && text[0] !== '$'),
    );
  expect(unchecked.map(({ place }) => place)).toEqual([]);
});
