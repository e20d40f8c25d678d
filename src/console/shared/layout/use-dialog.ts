import { useEffect, useRef, useState } from 'react';

export interface DialogProps {
  opened: boolean;
  onClose: () => void;
}

/** What has the focus. A menu's item goes away with the menu, so its button stands in. */
function focused(): HTMLElement | null {
  const element = document.activeElement as HTMLElement | null;
  const button = element?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return button ? document.getElementById(button) : element;
}

/** For a dialog that exists only while it is open, so that its form starts afresh each time. */
export function useDialog<Choice>(): [Choice | null, (choice: Choice) => void, DialogProps] {
  const [choice, setChoice] = useState<Choice | null>(null);
  const opener = useRef<HTMLElement>(null);
  const opened = choice !== null;
  // A dialog that is gone cannot give the focus back itself.
  useEffect(() => {
    if (!opened) opener.current?.focus();
  }, [opened]);

  function show(next: Choice): void {
    opener.current = focused();
    setChoice(next);
  }

  return [choice, show, { opened, onClose: () => setChoice(null) }];
}
