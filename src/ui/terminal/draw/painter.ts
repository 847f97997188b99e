import { printable } from '../../../model/printable.ts';
import { parseColor, WHITE, type Rgb } from '../../contrast.ts';
import { colorCode, DARK, isInk, readable } from './colors.ts';
import type { Row, Run } from './run.ts';

const ATTRIBUTES = { bold: 1, faint: 2, italic: 3, underline: 4, inverse: 7, strike: 9 } as const;
const TINTS = { accent: 36, warning: 33 };

/** Some terminals say what their background is in COLORFGBG. */
function declaredBackground(): Rgb | undefined {
  const index = /;(\d+)$/.exec(process.env.COLORFGBG ?? '')?.[1];
  return index === undefined ? undefined : index === '7' || index === '15' ? WHITE : DARK;
}

/** Turns rows into text with escape sequences. Nothing else writes a game's text to a terminal. */
export class Painter {
  background = declaredBackground();

  /** `depth` is the bits of colour: 1 for styles without colour, and 0 for plain text. */
  constructor(private readonly depth: number) {}

  static for(output: NodeJS.WriteStream): Painter {
    if (!output.isTTY || process.env.TERM === 'dumb') return new Painter(0);
    return new Painter(process.env.NO_COLOR ? 1 : output.getColorDepth({ ...process.env, NO_COLOR: undefined }));
  }

  paint(row: Row): string {
    return row
      .map((run) => {
        const text = printable(run.text).replaceAll('\n', ' ');
        const codes = this.depth && text ? [...attributeCodes(run), ...this.colorCodes(run)] : [];
        return codes.length ? `\x1b[${codes.join(';')}m${text}\x1b[0m` : text;
      })
      .join('');
  }

  private colorCodes({ color, background, tint }: Run): (string | number)[] {
    if (this.depth < 4) return [];
    if (tint) return [TINTS[tint]];
    const ink = parseColor(color ?? '#000000');
    if (background && this.depth >= 8) {
      const paper = parseColor(background);
      return [colorCode(readable(ink, paper), this.depth, 30), colorCode(paper, this.depth, 40)];
    }
    return isInk(ink) ? [] : [colorCode(readable(ink, this.background), this.depth, 30)];
  }
}

function attributeCodes(run: Run): number[] {
  return Object.entries(ATTRIBUTES).flatMap(([name, code]) => (run[name as keyof typeof ATTRIBUTES] ? [code] : []));
}
