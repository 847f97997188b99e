export type Rgb = readonly [number, number, number];

const BLACK: Rgb = [0, 0, 0];
export const WHITE: Rgb = [255, 255, 255];

export const eachChannel = ([r, g, b]: Rgb, change: (channel: number) => number): Rgb => [
  change(r),
  change(g),
  change(b),
];

export function parseColor(hex: string): Rgb {
  return eachChannel([1, 3, 5], (start) => parseInt(hex.slice(start, start + 2), 16) || 0);
}

function luminance(color: Rgb): number {
  const [r, g, b] = eachChannel(color, (channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The ratio of the web's accessibility rules. */
export function contrast(one: Rgb, other: Rgb): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Lightens or darkens a colour no more than it takes, keeping its hue. */
export function liftOff(color: Rgb, background: Rgb, wanted: number): Rgb {
  const far = contrast(WHITE, background) > contrast(BLACK, background) ? 255 : 0;
  for (let step = 0; step < 40; step++) {
    const mixed = eachChannel(color, (channel) => Math.round(channel + ((far - channel) * step) / 40));
    if (contrast(mixed, background) >= wanted) return mixed;
  }
  return [far, far, far];
}
