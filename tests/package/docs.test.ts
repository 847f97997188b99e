import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inProject } from '../support/cli.ts';

const DOCS = readdirSync(inProject('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const PAGES = ['README.md', ...DOCS];

const textOf = (page) => readFileSync(inProject(page), 'utf8');
const proseOf = (page) => textOf(page).replace(/^```.*?^```/gms, '');
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);

function anchorsOf(page) {
  const headings = found(proseOf(page).toLowerCase(), /^#+ (.*)/gm);
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function resolves(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(inProject(target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('the links of %s resolve', (page) => {
  const links = found(proseOf(page).replace(/`[^`\n]*`/g, ''), /\]\((?!https?:)([^)]+)\)/g);
  expect(links.filter((link) => !resolves(page, link))).toEqual([]);
});

test.each(PAGES)('the files that %s names exist', (page) => {
  const paths = found(textOf(page), /(?<![\w/.])((?:fixtures|examples|walkthroughs|src)\/[\w/.-]*\w)/g);
  expect(paths.filter((path) => !existsSync(inProject(path)))).toEqual([]);
});

test('the README lists every page', () => {
  expect(DOCS.filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});
