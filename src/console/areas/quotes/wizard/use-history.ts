import { useRef, useState } from 'react';

export interface History<Value> {
  value: Value;
  set: (value: Value) => void;
  /** Missing where there is nothing to undo or redo. */
  undo?: () => void;
  redo?: () => void;
}

const PAUSE_MS = 1500;

/** A value with undo and redo. Typing on in one field is one step. */
export function useHistory<Value>(initial: Value): History<Value> {
  const [{ past, value, future }, setState] = useState({ past: [] as Value[], value: initial, future: [] as Value[] });
  const typing = useRef<{ field: Element | null; at: number }>(undefined);

  function set(next: Value): void {
    const field = document.activeElement;
    const isText = field?.matches('textarea, input:not([type=checkbox], [type=radio], [aria-haspopup])');
    const goesOn = isText && typing.current?.field === field && Date.now() - typing.current.at < PAUSE_MS;
    typing.current = { field, at: Date.now() };
    setState({ past: goesOn ? past : [...past, value], value: next, future: [] });
  }

  function move(to: Value | undefined, before: Value[], after: Value[]): (() => void) | undefined {
    if (to === undefined) return undefined;
    return () => {
      typing.current = undefined;
      setState({ past: before, value: to, future: after });
    };
  }

  return {
    value,
    set,
    undo: move(past.at(-1), past.slice(0, -1), [value, ...future]),
    redo: move(future[0], [...past, value], future.slice(1)),
  };
}
