import type { Media } from '../model/game.ts';

/** Separators, what Windows forbids, control and direction characters, and halves of surrogate pairs. */
const UNSAFE = /[\\/:*?"<>|\p{Cc}\p{Cf}\p{Cs}\p{Noncharacter_Code_Point}\u2028\u2029]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
/** File systems allow 255 bytes. The rest is for a counter, an extension and a temporary suffix. */
const MAX_STEM_BYTES = 180;

/** The last part of a path of any system. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Name order, the same on every machine: by character, ignoring case. */
export function compareNames(one: string, other: string): number {
  const compare = (left: string, right: string): number => Number(left > right) - Number(left < right);
  return compare(one.toLowerCase(), other.toLowerCase()) || compare(one, other);
}

function shortened(stem: string): string {
  return stem.slice(0, new TextEncoder().encodeInto(stem, new Uint8Array(MAX_STEM_BYTES)).read);
}

function safeParts(name: string): [stem: string, extension: string] {
  const plain = name.normalize().replace(UNSAFE, '_').trim();
  const extension = /\.\w{1,10}$/.exec(plain)?.[0] ?? '';
  const stem = shortened(plain.slice(0, plain.length - extension.length))
    .replace(/^[.-]+/, '_')
    .replace(/[. ]$/, (last) => (extension ? last : '_'));
  return [stem === '' || WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem, extension];
}

/** A file name for each media file that is safe on every system, and unique even where case is ignored. */
export function mediaFileNames(media: readonly Pick<Media, 'name'>[]): string[] {
  const fold = (name: string): string => name.toUpperCase().toLowerCase();
  const parts = media.map(({ name }) => safeParts(name));
  // A counter never takes the name that a later file really has.
  const taken = new Set(parts.map((each) => fold(each.join(''))));
  const counters = new Map<string, number>();
  return parts.map(([stem, extension]) => {
    const key = fold(stem + extension);
    let counter = (counters.get(key) ?? 0) + 1;
    const numbered = (): string => `${stem} (${counter})${extension}`;
    while (counter > 1 && taken.has(fold(numbered()))) counter++;
    counters.set(key, counter);
    if (counter === 1) return stem + extension;
    taken.add(fold(numbered()));
    return numbered();
  });
}
