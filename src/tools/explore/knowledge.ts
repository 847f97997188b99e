/** What expeditions have learnt. */
export interface Knowledge {
  /** The ids of rooms, actions and commands. */
  readonly reached: Set<string>;
  /** The ids of the actions whose every command has run. */
  readonly finished: Set<string>;
  /** How often each lead was followed. */
  readonly tries: Map<string, number>;
  /** The leads that have ever changed the world. */
  readonly effective: Set<string>;
  /** The leads that have hung. */
  readonly hung: Set<string>;
}

type Mark = Exclude<keyof Knowledge, 'tries'>;

const MARKS: readonly Mark[] = ['reached', 'finished', 'effective', 'hung'];

export function noKnowledge(): Knowledge {
  return { reached: new Set(), finished: new Set(), tries: new Map(), effective: new Set(), hung: new Set() };
}

export function addKnowledge(known: Knowledge, learnt: Knowledge): void {
  for (const mark of MARKS) for (const key of learnt[mark]) known[mark].add(key);
  for (const [key, count] of learnt.tries) known.tries.set(key, (known.tries.get(key) ?? 0) + count);
}

/** What one expedition knows. It keeps its own additions apart, to be sent home. */
export class Notebook {
  readonly learnt = noKnowledge();

  constructor(private readonly known: Knowledge) {}

  has(mark: Mark, key: string): boolean {
    return this.known[mark].has(key) || this.learnt[mark].has(key);
  }

  /** True if that is news. */
  add(mark: Mark, key: string): boolean {
    if (this.has(mark, key)) return false;
    this.learnt[mark].add(key);
    return true;
  }

  triesOf(key: string): number {
    return (this.known.tries.get(key) ?? 0) + (this.learnt.tries.get(key) ?? 0);
  }

  addTry(key: string): void {
    this.learnt.tries.set(key, (this.learnt.tries.get(key) ?? 0) + 1);
  }
}
