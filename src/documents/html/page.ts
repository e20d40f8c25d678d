import { createHash } from 'node:crypto';
import type { Brand } from '../brand.js';
import { html, Html } from './html.js';
import { stylesheet } from './stylesheet.js';

export interface WebPage {
  markup: string;
  /** Its Content-Security-Policy: this one stylesheet, embedded pictures, and forms to its own origin. */
  policy: string;
}

/** A page that loads nothing else and runs no script. `moreStyles` must not come from users. */
export function webPage(title: string, brand: Brand, body: Html, moreStyles = ''): WebPage {
  const styles = stylesheet(brand) + moreStyles;
  const hash = createHash('sha256').update(styles).digest('base64');
  const { markup } = html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex, nofollow" />
        <meta name="referrer" content="no-referrer" />
        <meta name="format-detection" content="telephone=no" />
        <link rel="icon" href="data:," />
        <title>${title}</title>
        ${new Html(`<style>${styles}</style>`)}
      </head>
      <body>
        <main>${body}</main>
      </body>
    </html>`;
  return {
    markup,
    policy: `default-src 'none'; style-src 'sha256-${hash}'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'`,
  };
}
