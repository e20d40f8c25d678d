import { PALETTE } from '../brand.js';
import type { TextStyle } from './fonts.js';

const { text, muted, warning } = PALETTE;

export const STYLES = {
  display: { size: 26, color: text, bold: true },
  title: { size: 15, color: text, bold: true },
  heading: { size: 11.5, color: text, bold: true },
  strong: { size: 10, color: text, bold: true },
  body: { size: 10, color: text },
  quiet: { size: 10, color: muted },
  compact: { size: 9, color: text },
  label: { size: 8.5, color: muted, bold: true },
  small: { size: 8.5, color: muted },
  mark: { size: 10, color: warning, bold: true },
} satisfies Record<string, TextStyle>;
