import { useFocusReturn } from '@mantine/hooks';
import { useState } from 'react';

export interface DialogProps {
  opened: boolean;
  onClose: () => void;
}

/** For a dialog that exists only while it is open, so that its form starts afresh each time. */
export function useDialog<Choice>(): [Choice | null, (choice: Choice) => void, DialogProps] {
  const [choice, setChoice] = useState<Choice | null>(null);
  const opened = choice !== null;
  // A dialog that is gone cannot give the focus back itself.
  useFocusReturn({ opened });
  return [choice, setChoice, { opened, onClose: () => setChoice(null) }];
}
