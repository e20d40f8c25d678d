import { isStorableText } from '../../graphql/check-input.js';

export const MAX_NAME_LENGTH = 255;
export const MAX_MESSAGE_LENGTH = 4000;

const CHOICES = ['accept', 'changes', 'decline'] as const;

/** What a buyer sent with one of the page's three forms. */
export interface Answer {
  choice: (typeof CHOICES)[number] | null;
  name: string;
  agreed: boolean;
  /** The changes asked for, or the reason for declining. */
  message: string;
  /** The hash of the document that the form stood under. */
  shown: string;
}

/** What to tell the buyer, by the field that it concerns. */
export type Faults = Partial<Record<'form' | 'name' | 'agreed' | 'message', string>>;

export const NO_ANSWER: Answer = { choice: null, name: '', agreed: false, message: '', shown: '' };

export function readAnswer(body: unknown): Answer {
  const text = (field: string): string => {
    const value = (body as Record<string, unknown> | null | undefined)?.[field];
    // A browser counts a line break as one character, and sends two.
    return typeof value === 'string' ? value.replace(/\r\n/g, '\n').trim() : '';
  };
  return {
    choice: CHOICES.find((choice) => choice === text('choice')) ?? null,
    name: text('name')
      .replace(/[\p{Cc}\s]+/gu, ' ')
      .trim(),
    agreed: text('agreed') === 'yes',
    message: text('message'),
    shown: text('shown'),
  };
}

/** Null if the answer can be acted on. */
export function faultsOf({ choice, name, agreed, message }: Answer): Faults | null {
  const faults: Faults = {};
  if (choice === null) faults.form = 'Please answer with one of the buttons below.';
  else if (choice === 'accept') {
    const fault = name === '' ? 'Enter your full name.' : textFault(name, MAX_NAME_LENGTH);
    if (fault) faults.name = fault;
    if (!agreed) faults.agreed = 'Tick the box to accept.';
  } else {
    const isMissing = choice === 'changes' && message === '';
    const fault = isMissing ? 'Say what you would like changed.' : textFault(message, MAX_MESSAGE_LENGTH);
    if (fault) faults.message = fault;
  }
  return Object.keys(faults).length > 0 ? faults : null;
}

function textFault(text: string, most: number): string | null {
  if (text.length > most) return `This has ${text.length} characters. Please keep it to ${most}.`;
  return isStorableText(text) ? null : 'This has a character that cannot be stored. Please type it again.';
}
