import { expect, test } from 'vitest';
import { TEXT_QUIRKS } from '../../src/model/quirks/text.ts';
import { formatText } from '../../src/text/format.ts';
import { renderHtml } from '../../src/text/html/render-html.ts';
import { replaceForLog, setByMacro } from '../../src/text/replace.ts';
import { outcome, scene } from './scene.ts';

const print = (text) => (context) => formatText(replaceForLog(text, context), context);
const set = (key, value) => (context) => setByMacro(key, value, context);

const TOUCHES = {
  'repeat-cancelled': print('[Note: x] [v:alias]'),
  'macro-cut-from-bracket': print('[see [v:alias]]'),
  'loop-macro-deleted': print('[item.name]'),
  'article-sees-bracket': print('[a/an] [b]owl[/b]'),
  'len-only-at-start': print('Size: [len(s)]'),
  'len-damages-text': print('[len(nope)] left'),
  'array-macro-gives-up': print('[v:list(x)]'),
  'array-macro-misses-its-end': print('([v:list(0)] 2) next'),
  'array-row-as-type-name': print('[v:grid(0)]'),
  'jsa-keeps-backslashes': print('[jsa:paths]'),
  'parenthesis-means-uuid': print('[ip:Key (brass):metal]'),
  'attribute-not-trimmed': print('[ia:Lamp: name]'),
  'enumeration-case': print('[ra:Hall:exit:north:active]'),
  'set-reaches-other-macros': set('pp:motto', 'x'),
  'set-unreadable-value': set('v:n', 'many'),
  'set-ignores-limits': set('v:capped', '500'),
  'set-flattens-row': set('v:grid(0)', 'x'),
  'set-date-cell-needs-format': set('v:days(0)', '1/2/2020'),
  'set-cannot-clear-action': set('pa:action:Sing:overridename', ''),
  'set-room-without-entering': set('pa:curroom', 'Yard'),
  'any-c-bracket-is-a-colour': print('[Chapter 1]'),
  'any-f-bracket-is-a-font': print('[free]'),
  'unclosed-tag-ignored': print('[b]a'),
  'tags-pair-first-with-first': print('[c red]a[c blue]b[/c]c[/c]'),
  'emphasis-toggles': print('[b][b]a[/b][/b]'),
  'mixed-styles-flattened': print('[i][b]a[/b]b[/i]'),
  'brackets-shorten-span': print('[b]see [1] here[/b]'),
  'colour-starts-early': print('Please note [c red][1] this[/c]'),
  'stray-closer-shifts-span': print('[/b][b]abcdef[/b]'),
  'bracket-tags-in-html': (context) => renderHtml('[b]a[/b]', '', context),
};

function quirksOf(touch) {
  const context = scene({ variables: { paths: ['a\\b'], capped: { value: 1, enforceLimits: true } } });
  outcome(() => touch(context));
  return [...context.quirks];
}

test.each(Object.keys(TEXT_QUIRKS))('%s is reported', (id) => expect(quirksOf(TOUCHES[id])).toContain(id));

test.each([
  print('[middle][b][c red][playername][/c][/b][/middle] has [a/an] [v:list([v:i])] ([v:grid(0)(1)]) [v:alias]'),
  print('[len(s)] [Note: x] [v:n] [f Arial,9]a[/f] [ia:Lamp:name] [jsa:none]'),
  set('v:n', '7'),
  set('ia:Lamp:open', 'true'),
  (context) => renderHtml('<b>[Chapter 1]</b>', '', context),
])('ordinary use %# reports none', (touch) => expect(quirksOf(touch)).toEqual([]));
