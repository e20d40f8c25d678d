import { MAX_PIXELS, readPicture } from '../../documents/picture.js';
import { rule } from '../../graphql/input-rules.js';

/** A logo is stored whole, because fetching one by URL would let a tenant aim the server at any address. */
export const LOGO = {
  ...rule<string>(
    (dataUrl) => readPicture(dataUrl) !== null,
    () =>
      `Give an undamaged PNG or JPEG picture of at most ${MAX_PIXELS / 1e6} megapixels, as data:image/png;base64,… or data:image/jpeg;base64,….`,
  ),
  maxLength: 400_000,
};
