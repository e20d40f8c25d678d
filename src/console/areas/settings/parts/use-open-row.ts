import { useSearchParams, type To } from 'react-router';

interface OpenRow<Row> {
  row: Row | undefined;
  linkTo: (row: Row) => To;
  close: () => void;
}

/** The row of a list's page whose drawer is open, kept in the URL beside the filters. */
export function useOpenRow<Row extends { id: string }>(rows: Row[] | undefined): OpenRow<Row> {
  const [params, setParams] = useSearchParams();
  const others = [...params].filter(([name]) => name !== 'open');
  return {
    row: rows?.find(({ id }) => id === params.get('open')),
    linkTo: ({ id }) => ({ search: new URLSearchParams([...others, ['open', id]]).toString() }),
    close: () => setParams(others),
  };
}
