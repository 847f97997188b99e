import type { View } from '../../../model/port.ts';
import { clip, rowWidth, run, spread, type Row } from '../draw/run.ts';
import { groupsOf, type Chip, type Group } from './groups.ts';

interface Placed {
  readonly chip: Chip;
  readonly column: number;
  readonly runs: Row;
}

/** A group's chips, flowed into lines. */
interface Flowed {
  readonly title: string;
  readonly lines: readonly (readonly Placed[])[];
}

const TITLE_WIDTH = 9;
const NARROW_WIDTH = 60;
/** Room for the count of what is out of sight. */
const COUNT_WIDTH = 4;

function flow({ title, chips }: Group, width: number, withDetails: boolean): Flowed {
  const lines: Placed[][] = [[]];
  let column = 0;
  for (const chip of chips) {
    const detail = withDetails && chip.detail ? [run(` ${chip.detail}`, { faint: true })] : [];
    const runs = clip([run(chip.label, chip.idle ? { faint: true } : {}), ...detail], width - 3);
    const size = rowWidth(runs) + 3;
    if (column && column + size > width) {
      lines.push([]);
      column = 0;
    }
    lines.at(-1)?.push({ chip, column, runs });
    column += size;
  }
  return { title, lines };
}

/** Gives each group a row, then deals out the rest to those that need more. */
function share(groups: readonly Flowed[], height: number): number[] {
  const shares = groups.map(() => 1);
  let spare = height - groups.length;
  for (let round = 1; round < height; round++) {
    for (const [index, { lines }] of groups.entries()) {
      if (lines.length > round && spare-- > 0) shares[index] = round + 1;
    }
  }
  return shares;
}

/** The exits, things and people, always in view, with a selection that the arrows move. */
export class Panel {
  /** Whether the arrows are here, and not in the typed line. */
  focused = false;
  private groups: Flowed[] = [];
  private key = '';
  private place = { group: 0, index: 0 };

  get selected(): Chip | undefined {
    return this.lines.flat().find(({ chip }) => chip.key === this.key)?.chip;
  }

  /** Takes in a new view. If the selected chip has gone, its neighbour is selected. */
  lay(view: View, width: number): void {
    const room = Math.max(4, width - TITLE_WIDTH - COUNT_WIDTH);
    this.groups = groupsOf(view).map((group) => {
      const full = flow(group, room, true);
      return full.lines.length > (width < NARROW_WIDTH ? 1 : 2) ? flow(group, room, false) : full;
    });
    if (this.selected) return;
    const siblings = this.groups[this.place.group]?.lines.flat() ?? [];
    this.select(siblings[this.place.index] ?? siblings.at(-1) ?? this.lines[0]?.[0]);
  }

  /** Comes in at the first chip or the last. */
  enter(end: 0 | -1): void {
    this.focused = true;
    this.select(this.lines.flat().at(end));
  }

  moveAlong(step: -1 | 1): void {
    const all = this.lines.flat();
    this.select(all.at((all.findIndex(({ chip }) => chip.key === this.key) + step) % all.length));
  }

  /** Moving up from the first line leaves the panel. */
  moveAcross(step: -1 | 1): void {
    const { lines } = this;
    const at = lines.findIndex((line) => line.some(({ chip }) => chip.key === this.key));
    const from = lines[at]?.find(({ chip }) => chip.key === this.key)?.column ?? 0;
    const distance = ({ column }: Placed): number => Math.abs(column - from);
    if (at + step < 0) this.focused = false;
    else this.select(lines[(at + step) % lines.length]?.toSorted((a, b) => distance(a) - distance(b))[0]);
  }

  /** At most `height` rows. Empty groups are the first to go when that is few. */
  view(width: number, height: number, active: boolean): Row[] {
    const filled = this.groups.filter(({ lines }) => lines[0]?.length);
    const groups = height > this.groups.length + 1 ? this.groups : filled;
    const shares = share(groups, height);
    const rows = groups.flatMap((group, index) => this.groupRows(group, shares[index] ?? 1, width, active));
    const selectedRow = groups.findIndex(({ lines }) => lines.flat().some(({ chip }) => chip.key === this.key));
    const first = rows.length > height && this.focused ? Math.max(0, selectedRow - height + 1) : 0;
    return rows.slice(first, first + height);
  }

  private get lines(): (readonly Placed[])[] {
    return this.groups.flatMap(({ lines }) => lines).filter((line) => line.length);
  }

  private select(placed: Placed | undefined): void {
    if (!placed) return;
    const group = this.groups.findIndex(({ lines }) => lines.flat().includes(placed));
    this.key = placed.chip.key;
    this.place = { group, index: this.groups[group]?.lines.flat().indexOf(placed) ?? 0 };
  }

  private groupRows({ title, lines }: Flowed, height: number, width: number, active: boolean): Row[] {
    const isChosen = ({ chip }: Placed): boolean => this.focused && chip.key === this.key;
    const first = Math.max(0, lines.findIndex((line) => line.some(isChosen)) - height + 1);
    const visible = lines.slice(first, first + height);
    const hidden = lines.flat().length - visible.flat().length;
    const chipRuns = (placed: Placed): Row => {
      const chosen = isChosen(placed);
      const style =
        chosen && active ? ({ inverse: true, faint: undefined } as const) : active ? {} : ({ faint: true } as const);
      const runs = [run(' '), ...placed.runs, run(' ')].map((each) => ({
        ...each,
        ...style,
        click: active ? placed.chip.intent : undefined,
      }));
      return [run(chosen ? '›' : ' ', { tint: 'accent' }), ...runs];
    };
    return visible.map((line, index) => {
      const heading = run(
        (index === 0 ? title : '').padEnd(TITLE_WIDTH - 1),
        active ? { tint: 'accent' } : { faint: true },
      );
      const count = hidden && index === visible.length - 1 ? [run(`+${hidden}`, { faint: true })] : [];
      const chips = line.length ? line.flatMap(chipRuns) : [run('  –', { faint: true })];
      return spread([heading, ...chips], count, width);
    });
  }
}
