import type { ReactNode } from 'react';
import { Instant } from '../../../shared/format/values.js';
import { SecretDialog } from '../parts/secret-dialog.js';

export interface IssuedLink {
  link: string | null;
  linkExpiresAt: string | null;
}

export function LinkDialog({
  issued,
  email,
  onClose,
}: {
  issued?: IssuedLink;
  email: string;
  onClose: () => void;
}): ReactNode {
  return (
    <SecretDialog title="Pass this link on" label="One-time link" secret={issued?.link} onClose={onClose}>
      Whoever opens it chooses the password of {email}. It works once, until <Instant value={issued?.linkExpiresAt} />.
    </SecretDialog>
  );
}
