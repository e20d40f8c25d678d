import { notifications } from '@mantine/notifications';
import { useRef, useState } from 'react';
import type { AnyVariables, TypedDocumentNode } from 'urql';
import { client, describeFailure } from './client.js';
import { refresh } from './http.js';
import type { ProblemFragment } from './problem.generated.js';

interface Payload {
  errors: ProblemFragment[];
  warnings: ProblemFragment[];
}

interface Form {
  setErrors: (errors: Record<string, string>) => void;
  getInputNode: (path: string) => HTMLElement | null;
}

interface Options {
  /** Errors go to those of its fields that are on screen. */
  form?: Form;
  /** The form's name for an error's path. By default `input.lines.0.sku` is `lines.0.sku`. */
  fieldOf?: (path: string[]) => string;
  /** A notice of success, such as "Account saved". */
  success?: string;
  /** For a screen that shows the warnings itself. */
  quiet?: boolean;
}

export interface Action<Result, Variables> {
  /** Gives the payload, or undefined if it was refused. */
  run: (variables: Variables) => Promise<Result | undefined>;
  running: boolean;
  /** The errors that belong to no field, for `<Problems>`. */
  problems: string[];
  reset: () => void;
}

const DOUBLE_CLICK_MS = 500;

const withoutInput = (path: string[]): string => path.slice(path[0] === 'input' ? 1 : 0).join('.');
// `randomUUID` is missing on plain HTTP.
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** Runs a mutation with one root field, or a preview that answers like one. It fills any `$idempotencyKey`. */
export function useAction<Data extends Record<keyof Data, Payload>, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  { form, fieldOf = withoutInput, success, quiet }: Options = {},
): Action<Data[keyof Data], Variables> {
  const [running, setRunning] = useState(false);
  const [problems, setProblems] = useState<string[]>([]);
  // Until a request is answered, repeating it repeats its key, so that it cannot take effect twice.
  const unanswered = useRef<{ request: string; key: string }>(undefined);

  const isPreview = mutation.definitions.some((each) => 'operation' in each && (each.operation as string) === 'query');

  function showErrors(errors: ProblemFragment[]): void {
    const atFields = new Map<string, string>();
    const others: string[] = [];
    for (const { field, message } of errors) {
      const name = fieldOf(field ?? []);
      if (form?.getInputNode(CSS.escape(name))) atFields.set(name, `${atFields.get(name) ?? ''} ${message}`.trim());
      else others.push(message);
    }
    form?.setErrors(Object.fromEntries(atFields));
    const [first] = atFields.keys();
    if (first) form?.getInputNode(CSS.escape(first))?.focus();
    setProblems(others);
  }

  async function run(variables: Variables): Promise<Data[keyof Data] | undefined> {
    const request = JSON.stringify(variables);
    if (unanswered.current?.request !== request) unanswered.current = { request, key: newKey() };
    setRunning(true);
    // The client drops variables that the operation does not declare.
    const keyed = { ...variables, idempotencyKey: unanswered.current.key };
    const { data, error } = await (isPreview ? client.query(mutation, keyed) : client.mutation(mutation, keyed));
    setRunning(false);
    const [payload] = Object.values(data ?? {}) as Data[keyof Data][];
    if (!payload) {
      setProblems(error ? [describeFailure(error)] : []);
      return undefined;
    }
    // The second half of a double click can come after the answer.
    const answered = unanswered.current;
    setTimeout(() => {
      if (unanswered.current === answered) unanswered.current = undefined;
    }, DOUBLE_CLICK_MS);
    showErrors(payload.errors);
    if (payload.errors.length > 0) return undefined;
    if (isPreview) return payload;
    for (const { message } of quiet ? [] : payload.warnings)
      notifications.show({ id: message, color: 'yellow', title: 'Warning', message, autoClose: false });
    if (success) notifications.show({ color: 'green', message: success, role: 'status' });
    refresh();
    return payload;
  }

  return { run, running, problems, reset: () => setProblems([]) };
}
