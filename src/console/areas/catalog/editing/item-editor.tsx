import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { TypedDocumentNode } from 'urql';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { capitalized } from '../labels.js';
import { pathOf, type Place } from '../places.js';
import { DeleteButton, type Outcome } from './delete-button.js';
import { FormPage } from './form-page.js';

interface Stored {
  id: string;
  version: number;
}
interface Target {
  id: string;
  expectedVersion: number;
}
interface Saved {
  result: Outcome & { item: { id: string } | null };
}

interface Props<Values, Key extends keyof Values> {
  noun: string;
  /** The pages above the form. The last lists the item. */
  above: [...Place[], Place];
  blank: Values;
  /** The field that never changes. */
  fixed?: Key;
  nameOf: (values: Values) => string;
  /** The SKU of the product that a new price or option belongs to. */
  owner?: string;
  /** Takes out what the values that were chosen rule out. */
  prepare?: (values: Values) => Values;
  /** It selects `id`, `version` and fields of the input, and nothing else. */
  read: TypedDocumentNode<{ item: (NoInfer<Values> & Stored) | null }, { id: string }>;
  create: TypedDocumentNode<Saved, { input: NoInfer<Values>; owner: string }>;
  update: TypedDocumentNode<Saved, Target & { input: NoInfer<Omit<Values, Key>> }>;
  /** Left out for an item that has a page of its own, where it is deleted and where saving leads. */
  remove?: TypedDocumentNode<{ result: Outcome }, Target>;
  children: (values: Values, isSaved: boolean) => ReactNode;
}

/** Creates an item, or edits the one whose ID is in the URL. */
export function ItemEditor<Values extends object, Key extends keyof Values = never>(
  props: Props<Values, Key>,
): ReactNode {
  const { id } = useParams();
  const query = useData({ query: props.read, variables: { id: id ?? '' }, pause: !id });
  if (!id) return <ItemForm {...props} />;
  return (
    <QueryBoundary query={query} pick={(data) => data.item}>
      {(item) => <ItemForm key={item.id} {...props} item={item} />}
    </QueryBoundary>
  );
}

function without<Whole extends object, Key extends PropertyKey>(
  whole: Whole,
  keys: (Key | undefined)[],
): Omit<Whole, Key> {
  return Object.fromEntries(Object.entries(whole).filter(([key]) => !keys.includes(key as Key))) as Omit<Whole, Key>;
}

function ItemForm<Values extends object, Key extends keyof Values>(
  props: Props<Values, Key> & { item?: Values & Stored },
): ReactNode {
  const { noun, above, blank, fixed, nameOf, owner = '', prepare, remove, children } = props;
  const navigate = useNavigate();
  // The version that the form was filled from, whatever is loaded later.
  const [item] = useState(props.item);
  const form = useForm({ initialValues: (item ? without(item, ['id', 'version']) : blank) as Record<string, unknown> });
  const values = form.values as Values;
  const create = useAction(props.create, { form, success: `${capitalized(noun)} created` });
  const update = useAction(props.update, { form, success: `${capitalized(noun)} saved` });
  const list = above[above.length - 1] as Place;
  const target = item && { id: item.id, expectedVersion: item.version };

  async function save(): Promise<void> {
    const input = prepare?.(values) ?? values;
    const saved = await (target
      ? update.run({ ...target, input: without(input, [fixed]) })
      : create.run({ input, owner }));
    if (saved?.item) await navigate(remove ? list.to : pathOf(list, saved.item));
  }

  const page = item && !remove && { label: nameOf(item), to: pathOf(list, item) };
  return (
    <FormPage
      title={item && remove ? nameOf(item) : `${item ? 'Edit' : 'New'} ${noun}`}
      breadcrumbs={page ? [...above, page] : above}
      actions={
        item &&
        target &&
        remove && <DeleteButton noun={noun} name={nameOf(item)} mutation={remove} variables={target} to={list.to} />
      }
      form={form}
      action={item ? update : create}
      submitLabel={item ? 'Save changes' : `Create ${noun}`}
      onSubmit={save}
    >
      {children(values, Boolean(item))}
    </FormPage>
  );
}
