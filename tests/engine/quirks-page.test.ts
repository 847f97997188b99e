import { expect, test } from 'vitest';
import { QUIRKS_BY_SUBJECT } from '../../src/model/quirks/index.ts';

const cell = (text) => text.replaceAll('|', '\\|');

function section([subject, quirks]) {
  const rows = Object.entries(quirks).map(([id, { description, disputed }]) => {
    const doubt = disputed ? ` **Disputed.** The other reading: ${cell(disputed)}` : '';
    return `| \`${id}\` | ${cell(description)}${doubt} |`;
  });
  return [`## ${subject}`, '', '| Id | What RAGS does |', '| --- | --- |', ...rows, ''].join('\n');
}

function quirksPage(quirksBySubject) {
  return [
    '# Quirks',
    '',
    'Behaviour of RAGS that would surprise an author, and that Tatters keeps. `tatters play --trace` names each one as a',
    'game touches it, and `tatters check` and `tatters explore` list those that a game relies on.',
    '',
    'A **disputed** quirk is one on which the research disagrees. Tatters does what the row says first.',
    '',
    'This page is generated from `src/model/quirks/` by `npm run quirks`.',
    '',
    ...Object.entries(quirksBySubject).map(section),
  ].join('\n');
}

test('docs/quirks.md is up to date; `npm run quirks` writes it anew', async () => {
  await expect(quirksPage(QUIRKS_BY_SUBJECT)).toMatchFileSnapshot('../../docs/quirks.md');
});
