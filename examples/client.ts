import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

/** A generated operation: its text, carrying the types of its result and variables. */
type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };

export type Send = <Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
) => Promise<Result>;

/** A top-level error throws. A refused action does not: its errors are in its payload. */
export function connect(origin: string, key: string): Send {
  return async (operation, variables) => {
    const response = await fetch(`${origin}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query: operation.toString(), variables }),
    });
    const { data, errors } = (await response.json()) as { data: never; errors?: { message: string }[] };
    if (errors) throw new Error(errors.map(({ message }) => message).join('\n'));
    return data;
  };
}
