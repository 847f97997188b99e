export interface TagKind {
  /** Both patterns are global, and ignore case. */
  readonly opener: RegExp;
  readonly closer: RegExp;
  /** How a tag that takes an argument begins. It reaches to the next `]`, whatever lies between. */
  readonly withArgument?: string;
}

export const COLOR: TagKind = { opener: /\[c/gi, closer: /\[\/c\]/gi, withArgument: '[c' };
export const FONT: TagKind = { opener: /\[f/gi, closer: /\[\/f\]/gi, withArgument: '[f' };
export const BOLD: TagKind = { opener: /\[b\]/gi, closer: /\[\/b\]/gi };
export const ITALIC: TagKind = { opener: /\[i\]/gi, closer: /\[\/i\]/gi };
export const UNDERLINE: TagKind = { opener: /\[u\]/gi, closer: /\[\/u\]/gi };
export const MIDDLE: TagKind = { opener: /\[middle\]/gi, closer: /\[\/middle\]/gi };

const ANY_TAG = /\[(?:[cf]|\/?(?:[biu]|middle)\])/i;

export function hasTags(text: string): boolean {
  return text.includes('[') && ANY_TAG.test(text);
}
