/** Markup that is safe to send. Only `html` should make it from anything but a constant. */
export class Html {
  constructor(readonly markup: string) {}
}

type Content = Html | string | number | false | null | undefined | readonly Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** A template whose values are text, unless they are `Html` themselves. Put each attribute's value in quotes. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  // The source's indentation would be most of a long table.
  return new Html(parts.map((part, i) => part.replace(/\n\s+/g, '\n') + markupOf(values[i])).join(''));
}

function markupOf(value: Content): string {
  if (value instanceof Html) return value.markup;
  if (value == null || value === false) return '';
  if (typeof value === 'object') return value.map(markupOf).join('');
  return String(value).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '');
}
