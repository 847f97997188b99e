import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dialogChoice } from '../../src/text/choice.ts';
import { formatText } from '../../src/text/format.ts';
import { renderHtml } from '../../src/text/html/render-html.ts';
import { replaceForLog, replaceMacros, setByMacro } from '../../src/text/replace.ts';
import { stripTags } from '../../src/text/strip.ts';
import { ERROR, outcome, scene } from './scene.ts';

const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces.split('|')), maxLength: 25, size: 'max' });
const MACROS = textOf(
  '[|]|(|)|:| |0|1|x|[v:|[jsa:|[pa:|[ra:Hall:|[ia:Lamp:|[rp:|[len(|[collen(|)]|[a/an]|list|grid|plan|days|alias|tail|d|s|exit|North|action|name',
);
const TAGS = textOf('[|]|/|b|c|f|x| |,|\n|[b]|[/b]|[i]|[/i]|[middle]|[/middle]|[c red]|[/c]|[f A,9]|[/f]|[1]');
const HTML = textOf(
  '<|>|"|x| |\r\n|&|&amp;|<b>|</b>|<p>|</p>|<center>|<ol>|<li>|</ol>|<table>|<tr>|<td>|</table>|<hr>|<br>|<pre>|<h1>|<script>|<!--|<svg>|<select>|<template>|<font color=#abc>|[b]|[/b]|[middle]|[/middle]',
);
const check = (...property) => fc.assert(fc.property(...property), { numRuns: 1000 });

function expectWellFormed({ text, spans }) {
  expect(spans.map((span) => span.text).join('')).toBe(text);
  expect(spans.filter((span) => span.text === '' || !/^#[\da-f]{6}$/.test(span.color ?? '#000000'))).toEqual([]);
}

test('macros raise nothing but RagsError', () => {
  check(MACROS, fc.constantFrom(2, 3), fc.constantFrom('', '7', '1/2/2020'), (text, dialect, value) => {
    const context = scene({ dialect });
    const logged = outcome(() => replaceForLog(text, context));
    if (logged !== ERROR) expect(replaceMacros(logged, context)).toBe(logged);
    outcome(() => setByMacro(text.slice(1), value, context));
  });
});

test('a macro gives the same however much text surrounds it', () => {
  const context = scene();
  const units = fc.constantFrom('[v:n]', '[v:grid(1)(0)]', '[a/an]  owl', '[player[v:tail]', '[x]', '.'.repeat(300));
  check(fc.array(units, { maxLength: 30, size: 'max' }), (parts) => {
    expect(replaceMacros(parts.join(''), context)).toBe(parts.map((part) => replaceMacros(part, context)).join(''));
  });
});

/** Stripping done the slow, obvious way. */
function strippedNaively(start) {
  let text = start;
  for (const letter of 'fc') {
    for (let at; (at = text.indexOf(`[${letter}`)) >= 0;) {
      if (!text.includes(']', at)) return ERROR;
      text = text.slice(0, at) + text.slice(text.indexOf(']', at) + 1).replace(`[/${letter}]`, '');
    }
  }
  return ['middle', 'i', 'b', 'u'].reduce(
    (rest, tag) => rest.replaceAll(`[${tag}]`, '').replaceAll(`[/${tag}]`, ''),
    text,
  );
}

test('stripping agrees with the obvious way, and spans join to the stripped text', () => {
  const context = scene();
  check(TAGS, (text) => {
    const stripped = outcome(() => stripTags(text, context));
    expect(stripped).toBe(strippedNaively(text));
    outcome(() => dialogChoice(text, context));
    const styled = outcome(() => formatText(text, context));
    if (styled === ERROR) return;
    expect(styled.text).toBe(stripped);
    expectWellFormed(styled);
  });
});

test('any HTML can be shown after any other, and a printed line ends', () => {
  const context = scene({ dialect: 3 });
  check(HTML, HTML, (first, second) => {
    const before = renderHtml(first, '', context);
    const line = renderHtml(`${second}\r\n`, before.openMarkup, context);
    expectWellFormed(before);
    expectWellFormed(line);
    expect(line.text.at(-1)).toBe('\n');
  });
});
