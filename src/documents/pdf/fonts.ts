import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Source Sans 3 has Latin, Greek and Cyrillic, and digits of one width, so that amounts line up. */
const FILES = {
  regular: '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf',
  bold: '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf',
};

export interface TextStyle {
  size: number;
  color: string;
  bold?: boolean;
}

export function registerFonts(pdf: PDFKit.PDFDocument): void {
  const require = createRequire(import.meta.url);
  for (const [name, file] of Object.entries(FILES)) pdf.registerFont(name, readFileSync(require.resolve(file)));
}

export function withFont(pdf: PDFKit.PDFDocument, { size, bold }: TextStyle): PDFKit.PDFDocument {
  return pdf.font(bold ? 'bold' : 'regular').fontSize(size);
}

/** pdfkit shapes each new word slowly and keeps the result. Amounts seldom repeat, but their groups of digits do. */
export function piecesOf(text: string): string[] {
  return text.split(/(?<=\d[,.])(?=\d)/);
}

export function lineHeight({ size }: TextStyle): number {
  return size * 1.35;
}
