import { useEffect } from 'react';
import { useQuery, type AnyVariables, type UseQueryArgs } from 'urql';
import { describeFailure } from './client.js';
import { serverEvents } from './http.js';

export interface Loaded<Data> {
  /** The last answer, which stays while the next one loads. */
  data: Data | undefined;
  error: string | undefined;
  fetching: boolean;
  retry: () => void;
}

/** A query that asks again after every mutation. */
export function useData<Data, Variables extends AnyVariables>(args: UseQueryArgs<Variables, Data>): Loaded<Data> {
  const [{ data, error, fetching }, execute] = useQuery(args);
  useEffect(() => {
    if (args.pause) return;
    const askAgain = (): void => execute({ requestPolicy: 'network-only' });
    serverEvents.addEventListener('changed', askAgain);
    return () => serverEvents.removeEventListener('changed', askAgain);
  }, [execute, args.pause]);
  return { data, error: error && describeFailure(error), fetching, retry: () => execute() };
}
