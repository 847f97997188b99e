import { colorNamed } from '../../dotnet/colors.ts';
import { parseDouble, parseInt32 } from '../../dotnet/numbers.ts';
import { RagsError } from '../../dotnet/rags-error.ts';

export interface FontChoice {
  /** Absent where only the size changes. */
  readonly font?: string;
  readonly size: number;
}

/** `#rrggbb`. The log has no transparency. */
export function hexColor(argb: number): string {
  return `#${(argb & 0xffffff).toString(16).padStart(6, '0')}`;
}

export function rgbColor(channels: readonly number[]): string {
  return hexColor(channels.reduce((rgb, channel) => rgb * 256 + channel, 0));
}

/** The argument of `[c …]`: a name, or red, green and blue. Undefined for an unknown name. */
export function readColor(argument: string): string | undefined {
  const [red = '', green, blue, surplus] = argument.split(',', 4);
  if (green === undefined) {
    const argb = colorNamed(argument);
    return argb === undefined ? undefined : hexColor(argb);
  }
  const channels = [red, green, surplus === undefined ? blue : ''].map((part) => parseInt32(part ?? '') ?? 0);
  if (blue === undefined || channels.some((channel) => channel < 0 || channel > 255))
    throw new RagsError(`A bracket that begins "[c" is a colour tag, and "${argument.slice(0, 40)}" is no colour.`);
  return rgbColor(channels);
}

/** The argument of `[f …]`. Undefined without a size. */
export function readFont(argument: string): FontChoice | undefined {
  const [face = '', points = ''] = argument.split(',', 2);
  const size = parseDouble(points) ?? 0;
  if (!(size > 0 && Number.isFinite(size))) return undefined;
  return face === '' ? { size } : { font: face.trim(), size };
}
