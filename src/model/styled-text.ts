export type Alignment = 'center' | 'right';

/** A run of text in one style. An absent field means the log's own style. */
export interface Span {
  readonly text: string;
  readonly bold?: true;
  readonly italic?: true;
  readonly underline?: true;
  readonly strike?: true;
  /** `#rrggbb`. */
  readonly color?: string;
  readonly background?: string;
  /** A face's name, as the author typed it. */
  readonly font?: string;
  /** In points. */
  readonly size?: number;
  /** Set on every span of an aligned line. */
  readonly align?: Alignment;
}

export const BLOCK_ROLES = [
  'paragraph',
  'division',
  'heading',
  'quote',
  'code',
  'bullets',
  'numbers',
  'item',
  'table',
  'row',
  'cell',
  'header',
] as const;

export type BlockRole = (typeof BLOCK_ROLES)[number];

export interface Block {
  readonly type: 'block';
  readonly role: BlockRole;
  readonly children: readonly Content[];
  readonly align?: Alignment;
  /** A heading's level, 1 to 6. */
  readonly level?: number;
  readonly columnSpan?: number;
  readonly rowSpan?: number;
}

/** Text with structure, which only the HTML of RAGS 3.0 has. A `\n` in a span is a line break. */
export type Content =
  | (Span & { readonly type: 'span' })
  | Block
  | { readonly type: 'rule' }
  | {
      readonly type: 'picture';
      readonly name: string;
      readonly alt: string;
      readonly width?: number;
      readonly height?: number;
    };

export interface StyledText {
  /** The plain form, with `\n` for line ends. */
  readonly text: string;
  /** The same text in styled runs: joined, they give `text`. */
  readonly spans: readonly Span[];
  /** The full structure, where there is more than `spans` can say. A screen that can lay it out shows this instead. */
  readonly content?: readonly Content[];
}
