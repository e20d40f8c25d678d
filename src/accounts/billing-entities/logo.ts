import { rule } from '../../graphql/input-rules.js';

const SIGNATURES = { png: '89504e470d0a1a0a', jpeg: 'ffd8ff' };

/** The picture in a logo's `data:` URL; null unless it is what it claims to be. */
export function logoBytes(dataUrl: string): Buffer | null {
  const [, type, base64] = /^data:image\/(png|jpeg);base64,([A-Za-z\d+/]+={0,2})$/.exec(dataUrl) ?? [];
  const bytes = Buffer.from(base64 ?? '', 'base64');
  return type && bytes.toString('hex', 0, 8).startsWith(SIGNATURES[type as keyof typeof SIGNATURES]) ? bytes : null;
}

/** A logo is stored whole, because fetching one by URL would let a tenant aim the server at any address. */
export const LOGO = {
  ...rule<string>(
    (dataUrl) => logoBytes(dataUrl) !== null,
    () => 'Give a PNG or JPEG picture as data:image/png;base64,… or data:image/jpeg;base64,….',
  ),
  maxLength: 400_000,
};
