import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatText } from '../../src/text/format.ts';
import { renderHtml } from '../../src/text/html/render-html.ts';
import { replaceForLog } from '../../src/text/replace.ts';
import { ERROR, outcome, scene, sketch } from './scene.ts';

const context = () => scene({ dialect: 3, media: { 'Lamp.png': {}, 'old map.png': {}, 'horn.wav': {} } });
const printed = (html) => renderHtml(`${html}\r\n`, '', context());
const span = (text, style) => ({ type: 'span', text, ...style });
const block = (role, children, fields) => ({ type: 'block', role, children, ...fields });
const rows = (title, table) =>
  describe(title, () => test.each(table)('%j', (html, expected) => expect(sketch(printed(html))).toBe(expected)));

test('a line that needs no parser is shown as the parser would show it', () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab é>]"\t\n\0\u00a0\u2003\u200b\ufeff😀'), maxLength: 6 });
  fc.assert(
    fc.property(line, (text) => void expect(printed(text)).toEqual(printed(`<span></span>${text}`))),
    { numRuns: 500 },
  );
});

/** Several writes in a row, as the log shows them. */
function log(...texts) {
  let openMarkup = '';
  return texts.map((text) => {
    const rendered = renderHtml(text, openMarkup, context());
    ({ openMarkup } = rendered);
    return sketch(rendered);
  });
}

test.each([
  ['<b>a</b> &amp; b', '<b>a</b> &amp; b\n', '{bold:a} & b\n'],
  ['a  b\nc\r\nd</br>e', 'a  b\nc\nd</br>e\n', 'a b c\nd\ne\n'],
  ['[v:list(0)(0)]!', '<invalid variable reference>!\n', '!\n'],
  ['[b]a[/b] [c red]b[/c]', '{bold:a} {#ff0000:b}\n', '{bold:a} {#ff0000:b}\n'],
  ['[Chapter 1] [free]', ' \n', '[Chapter 1] [free]\n'],
])('%j shows as %j in RAGS 2 and as %j in RAGS 3', (text, old, recent) => {
  const [two, three] = [scene(), context()];
  expect(sketch(formatText(replaceForLog(`${text}\r\n`, two), two))).toBe(old);
  expect(sketch(renderHtml(replaceForLog(`${text}\r\n`, three), '', three))).toBe(recent);
});

rows('text', [
  ['', '\n'],
  ['  a \t <b> b </b> c  ', 'a {bold:b }c\n'],
  ['a \r\n b\r\n', 'a\nb\n\n'],
  ['&lt;&eacute;&#65;&nbsp;&nbsp;& 1 < 2', '<éA\u00a0\u00a0& 1 < 2\n'],
  ['a<!-- unclosed', 'a\n'],
  ['<pre>a  b\n c</pre>', '{Courier New:a  b}\n{Courier New: c}\n'],
]);

rows('styles', [
  ['<STRONG><em>a</em></STRONG><u>b</u><del>c</del>', '{bold italic:a}{underline:b}{strike:c}\n'],
  ['<b>a<i>b</b>c</i>', '{bold:a}{bold italic:b}{italic:c}\n'],
  [
    '<font color=Red face="Arial, sans-serif" size=5>a</font><font size=-1 color=00FF00>b',
    '{#ff0000 Arial 18:a}{#00ff00 10:b}\n',
  ],
  ['<span style="COLOR: rgb(1, 2, 300); background: #abc">a</span>', '{#0102ff on #aabbcc:a}\n'],
  ['<span style="color:grey !important; font-size:20px"><big>a</big></span>', '{#808080 18:a}\n'],
  ['<b><span style="font-weight:normal; font-style:italic; text-decoration:underline">a', '{italic underline:a}\n'],
  ['<span style="font-family: Arial;font size:12">a</span>', '{Arial:a}\n'],
  ['<span style="color:nope; font-size:9999pt; font-family:url(x)">a</span>', '{96:a}\n'],
  ['a<center>b</center>c', 'a\n{center:b\n}c\n'],
  ['<div align=RIGHT>a<div style="text-align:left">b</div></div>', '{right:a\n}b\n'],
  ['<span style="text-align:center">a</span>', 'a\n'],
]);

rows('the plain form of structure', [
  ['<h1>Title</h1><p>a</p><p>b</p>', '{bold:Title}\n\na\n\nb\n'],
  ['a<hr>b', 'a\n--------------------\nb\n'],
  ['<ul><li>a<br>b<ol><li>c<li>d</ol><li>e</ul>', '• a\n  b\n  1. c\n  2. d\n• e\n'],
  ['<ol start=4><li>a<li>b</ol>', '4. a\n5. b\n'],
  ['<blockquote>a</blockquote>', '  a\n'],
  ['<table> <tr><th>a<th>b <tr><td><p>c<p>d<td>e<br>f</table>', '{bold:a} | {bold:b}\nc d | e f\n'],
  [
    'a <img src="lamp.PNG"> <img src="C:\\pics\\old%20map.png" alt="A map">',
    'a [picture: Lamp.png] [picture: A map (old map.png)]\n',
  ],
]);

rows('what is dropped', [
  ['a<script>alert(1)</script><style>b{}</style><iframe src=x>b</iframe>c', 'ac\n'],
  ['a<form action=x>Name <input value=b></form><button>b</button><select><option>b</select>c', 'ac\n'],
  ['<a href="https://example.invalid/" onclick="x()">a</a><svg><text>b</text></svg>', 'a\n'],
  [
    'a<img src="https://example.invalid/Lamp.png"><img src="//example.invalid/Lamp.png"><img src="data:image/png,x">',
    'a\n',
  ],
  ['<img src="nope.png" alt="a"><img src="horn.wav"><span style="display:none">b</span>', 'a\n'],
  ['a<script>never closed', 'a\n'],
]);

rows('bracket tags', [
  ['[B]a[i]b[/b]c[/i]', '{bold:a}{bold italic:b}{italic:c}\n'],
  ['[c 1,2,3]a[cblue]b[/c]c[/c][f Arial,9]d[/f]', '{#010203:a}{#0000ff:b}{#010203:c}{Arial 9:d}\n'],
  ['a [middle]b[/middle]\r\nc', '{center:a b\n}c\n'],
  ['[f Arial]a[/f] [b]b [c red]c', 'a b c\n'],
  ['[cats, dogs] [f x] [cats, dogs, mice] a[/c] &#91;b]', '[cats, dogs] [f x] [cats, dogs, mice] a[/c] [b]\n'],
  ['<img alt="a[i]">', 'a[i]\n'],
]);

describe('content', () => {
  test('is absent where spans say it all', () => {
    expect(printed('<center><p><b>a</b></p></center>')).not.toHaveProperty('content');
  });

  test('holds the structure', () => {
    const html =
      '<h2 align=center>T</h2> <ul> <li>a</ul><table><tr><td colspan=2>b<td></table><hr><img src=Lamp.png width=40>';
    expect(printed(html).content).toEqual([
      block('heading', [span('T', { bold: true, align: 'center' })], { level: 2, align: 'center' }),
      block('bullets', [block('item', [span('a')])]),
      block('table', [block('row', [block('cell', [span('b')], { columnSpan: 2 }), block('cell', [])])]),
      { type: 'rule' },
      { type: 'picture', name: 'Lamp.png', alt: '', width: 40 },
      span('\n'),
    ]);
  });
});

describe('one text after another', () => {
  test('an unclosed element runs on, where a bracket tag does not', () => {
    expect(log('<font color=red><b>a\r\n', 'b</b>c</font>d\r\n', '[b]e\r\n', 'f\r\n')).toEqual([
      '{bold #ff0000:a}\n',
      '{bold #ff0000:b}{#ff0000:c}d\n',
      'e\n',
      'f\n',
    ]);
  });

  test('the parts of a line keep their spaces', () => {
    expect(log('You can see ', 'Ann', ' here.\r\n', ' Next', '<hr>').join('')).toBe(
      'You can see Ann here.\nNext\n--------------------\n',
    );
    expect(log('<center>a ', 'b', ' c\r\n', '</center>d')).toEqual(['{center:a }', '{center:b}', '{center: c\n}', 'd']);
  });

  test('a loop can print a list or a table row by row', () => {
    expect(log('<ol><li>a\r\n', '<li>b\r\n', '</ol>c\r\n')).toEqual(['1. a\n', '2. b\n', 'c\n']);
    expect(log('<table>\r\n', '<tr><td>a<td>b</tr>\r\n', '</table>c\r\n')).toEqual(['\n', 'a | b\n', 'c\n']);
  });

  test('what runs on is short, and only style', () => {
    const { openMarkup } = printed(`${'<span onclick=x title=y style="color:red">'.repeat(100)}<form><b>`);
    expect(openMarkup).toBe('<span style="color:red" data-reopened>'.repeat(16));
  });
});

describe('limits', () => {
  const depthOf = (content = []) => Math.max(0, ...content.map((part) => 1 + depthOf(part.children)));

  test('content is shallow', () => expect(depthOf(printed(`${'<blockquote>'.repeat(200)}a`).content)).toBe(25));

  test('absurd nesting loses its formatting and keeps its text', () => {
    expect(sketch(printed(`${'<div><b>'.repeat(20_000)}a<script>b</script>`))).toBe('a\n');
  });

  test('a long style that every paragraph inherits is an error', () => {
    expect(outcome(() => printed(`<p><b style="${'a:b;'.repeat(50_000)}">${'<p>x'.repeat(20_000)}`))).toBe(ERROR);
  });

  test('absurd size is an error', () => {
    const attributes = Array.from({ length: 5000 }, (_, n) => `a${n}`).join(' ');
    expect([`<b ${attributes}>`, 'x'.repeat(1_000_001)].map((html) => outcome(() => printed(html)))).toEqual([
      ERROR,
      ERROR,
    ]);
  });
});
