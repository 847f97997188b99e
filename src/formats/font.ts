export interface Font {
  readonly name: string;
  /** In points. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
}

const PLAIN = { bold: false, italic: false, underline: false, strikeout: false };
const FALLBACK: Font = { name: 'Times New Roman', size: 12, ...PLAIN };
const DEFAULT_SIZE = 8.25;

/** Reads `Georgia, 9.75pt, style=Bold, Italic`, also as machines with a decimal comma write it. */
export function parseFont(text: string): Font {
  const cut = text.search(/[,;]|$/);
  const name = text.slice(0, cut).trim();
  if (name.length <= 1) return FALLBACK;
  const rest = text.slice(cut + 1).toLowerCase();
  const size = Number(/^\s*(\d+(?:[.,]\d+)?)/.exec(rest)?.[1]?.replace(',', '.'));
  const styles = rest.split('style=')[1]?.split(/[\s,;]+/) ?? [];
  return {
    name,
    size: size > 0 && Number.isFinite(size) ? size : DEFAULT_SIZE,
    bold: styles.includes('bold'),
    italic: styles.includes('italic'),
    underline: styles.includes('underline'),
    strikeout: styles.includes('strikeout'),
  };
}
