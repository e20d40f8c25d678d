import { readPicture, type Picture } from './picture.js';

export interface Brand {
  logo: Picture | null;
  /** As it was chosen, for bars and buttons. */
  accent: string;
  /** For text on the accent. */
  onAccent: string;
  /** The accent, darkened until it is readable as text. */
  accentText: string;
}

/** The colours that every brand shares. */
export const PALETTE = {
  text: '#1a2130',
  muted: '#5a6475',
  rule: '#dde1e8',
  wash: '#f4f6f9',
  warning: '#8a3b00',
  warningWash: '#fff1dc',
};

const DEFAULT_ACCENT = '#24457f';
const [BLACK, WHITE] = ['#000000', '#ffffff'];

/** What WCAG asks of small text. */
const READABLE = 4.5;

/** A logo that cannot be read is left out, so that it never stops a document. */
export function brandOf(source: { logo: string | null; color: string | null } | null): Brand {
  const accent = source?.color ?? DEFAULT_ACCENT;
  let accentText = accent;
  while (contrast(accentText, PALETTE.wash) < READABLE) accentText = darker(accentText);
  return {
    logo: source?.logo ? readPicture(source.logo) : null,
    accent,
    onAccent: contrast(accent, WHITE) >= READABLE ? WHITE : BLACK,
    accentText,
  };
}

function channelsOf(color: string): number[] {
  return [...Buffer.from(color.slice(1), 'hex')];
}

function darker(color: string): string {
  return `#${Buffer.from(channelsOf(color).map((channel) => Math.floor(channel * 0.95))).toString('hex')}`;
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color)
    .map((channel) => channel / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
