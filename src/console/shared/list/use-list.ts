import { useSearchParams } from 'react-router';

const PAGE_SIZE = 25;
type Direction = 'ASC' | 'DESC';

export interface ListState<Sort extends string> {
  /** The arguments that every connection takes. */
  variables: { first: number; after?: string; search?: string; sortBy: Sort; direction: Direction };
  /** A filter's value, or null. With `allowed`, any other value in the URL counts as none. */
  filter: <Value extends string = string>(name: string, allowed?: readonly Value[]) => Value | null;
  /** Sets the search or filters, and goes back to the first page. */
  set: (changes: Record<string, string | null>) => void;
  isFiltered: boolean;
  clear: () => void;
  sort: (by: Sort) => void;
  /** How many rows come before this page. */
  offset: number;
  next: (cursor: string) => void;
  previous: () => void;
}

interface Options<Sort> {
  /** The first is the default. */
  sorts: readonly [Sort, ...Sort[]];
  direction?: Direction;
  /** The names of the filters in the URL. */
  filters?: readonly string[];
}

/** The search, filters, order and page of a list, kept in the URL. */
export function useList<const Sort extends string>({
  sorts,
  direction: usual = 'ASC',
  filters = [],
}: Options<Sort>): ListState<Sort> {
  const [params, setParams] = useSearchParams();
  // Connections only go forward, so the URL keeps the cursor of each page passed.
  const cursors = params.getAll('after');
  const sortBy = sorts.find((sort) => sort === params.get('sort')) ?? sorts[0];
  const direction = (['ASC', 'DESC'] as const).find((each) => each === params.get('direction')) ?? usual;
  const narrowing = ['search', ...filters];

  function set(changes: Record<string, string | null>, after: string[] = []): void {
    const next = new URLSearchParams(location.search);
    next.delete('after');
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    for (const cursor of after) next.append('after', cursor);
    setParams(next, { replace: 'search' in changes });
  }

  return {
    variables: {
      first: PAGE_SIZE,
      after: cursors.at(-1),
      search: params.get('search') ?? undefined,
      sortBy,
      direction,
    },
    filter: <Value extends string>(name: string, allowed?: readonly Value[]) => {
      const value = params.get(name) as Value | null;
      return value && (allowed?.includes(value) ?? true) ? value : null;
    },
    set: (changes) => set(changes),
    isFiltered: narrowing.some((name) => params.has(name)),
    clear: () => set(Object.fromEntries(narrowing.map((name) => [name, null]))),
    sort: (by) => set({ sort: by, direction: by === sortBy && direction === 'ASC' ? 'DESC' : 'ASC' }),
    offset: cursors.length * PAGE_SIZE,
    next: (cursor) => set({}, [...cursors, cursor]),
    previous: () => set({}, cursors.slice(0, -1)),
  };
}
