import type { QuirkList } from './quirk.ts';

export const TEXT_QUIRKS = {
  'repeat-cancelled': {
    description:
      'A bracket with a colon that is no macro, such as `[Note: x]`, stops macros inside the values to its right from being replaced, except in the log.',
  },
  'macro-cut-from-bracket': {
    description:
      'A macro that comes out of a variable after an unclosed `[` is cut out from that bracket on: `[see [v:alias]]` can give `Patname]]`.',
  },
  'loop-macro-deleted': {
    description:
      "`[item.name]`, `[char.name]` and the `[exit.…]` macros vanish outside a loop of their kind, even in the item's own action.",
  },
  'article-sees-bracket': {
    description: '`[a/an]` before a tag, or before a macro that is still to be replaced, sees the `[` and gives `a`.',
  },
  'len-only-at-start': {
    description:
      '`[len(…)]` works only at the very start of a text. Anywhere else it deletes other characters, or is an error.',
  },
  'len-damages-text': {
    description:
      '`[len(…)]` with an unknown variable or without its `)]` deletes a few characters and leaves the rest.',
  },
  'array-macro-gives-up': {
    description:
      'An array macro with a bad index or an unknown name loses only its `[v:`, and the rest stays in the text.',
  },
  'array-macro-misses-its-end': {
    description:
      'An array macro ends one character after its last `)`, and takes a number before any later `)` for its column.',
  },
  'array-row-as-type-name': {
    description: 'A two-dimensional array with only one index gives `System.Collections.ArrayList`.',
  },
  'jsa-keeps-backslashes': {
    description: '`[jsa:…]` does not escape backslashes, so the script reads them as escapes.',
  },
  'parenthesis-means-uuid': {
    description:
      '`[ip:…]` and `[rp:…]` take what precedes a `(` for a UUID: `Key (brass)` is not found, and `Hall (east)` is an error.',
  },
  'attribute-not-trimmed': {
    description: "A space before an attribute's name, as in `[ia:Lamp: name]`, makes the macro give nothing.",
  },
  'enumeration-case': {
    description:
      'Directions, genders, timer types and input types in macros are case sensitive: `north` is no direction.',
  },
  'set-reaches-other-macros': {
    description: 'Setting a property or attribute from a script also sets whatever the macros in its old value name.',
  },
  'set-unreadable-value': {
    description:
      'Given a value that it cannot read by a script, a number becomes -1, a date the current time, and a date cell `bad value`.',
  },
  'set-ignores-limits': {
    description: 'A number set from a script is not held to its minimum and maximum.',
  },
  'set-flattens-row': {
    description:
      'Setting a two-dimensional array from a script with only one index puts a single value in place of the row.',
  },
  'set-date-cell-needs-format': {
    description: 'A script sets a cell of a date array only if the key has a format, as in `v:dates:d(0)`.',
  },
  'set-cannot-clear-action': {
    description: "A script cannot set an action's attribute to the empty text, so it cannot clear an override name.",
  },
  'set-room-without-entering': {
    description:
      'Setting `pa:curroom` runs no events and leaves the old room on screen. An unknown name leaves the player nowhere.',
  },
  'any-c-bracket-is-a-colour': {
    description:
      "Any bracket that starts with `c`, such as `[Chapter 1]` or `[c #ff0000]`, is a colour tag and vanishes. An unknown colour is the log's own.",
  },
  'any-f-bracket-is-a-font': {
    description:
      'Any bracket that starts with `f`, such as `[free]`, is a font tag and vanishes. Without a size, as in `[f Arial]`, it does nothing.',
  },
  'unclosed-tag-ignored': {
    description: 'A formatting tag that is not closed in the same text has no effect.',
  },
  'tags-pair-first-with-first': {
    description: 'Tags of one kind do not nest: the first opening tag pairs with the first closing tag.',
  },
  'emphasis-toggles': {
    description: 'Bold, italic and underline toggle, so bold inside bold is plain.',
  },
  'mixed-styles-flattened': {
    description:
      'A tag around text whose styles already differ keeps only what all of it shares, and emphasis does nothing to a mix of faces.',
  },
  'brackets-shorten-span': {
    description: 'Brackets that are no tags, such as `[1]`, make the style around them end early by their length.',
  },
  'colour-starts-early': {
    description: "A colour whose text begins with a bracket starts early by that bracket's length.",
  },
  'stray-closer-shifts-span': {
    description: 'A closing tag with no opening tag shifts later styles of its kind to the right.',
  },
  'bracket-tags-in-html': {
    description:
      'A departure: RAGS 3.0 shows the bracket tags of an older game literally. Tatters shows well-formed ones as formatting.',
  },
} as const satisfies QuirkList;
