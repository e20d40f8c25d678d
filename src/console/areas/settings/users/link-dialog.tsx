import type { ReactNode } from 'react';
import { Instant } from '../../../shared/format/values.js';
import { SecretDialog } from '../parts/secret-dialog.js';

export interface IssuedLink {
  link: string | null;
  linkExpiresAt: string | null;
  warnings: { code: string }[];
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
  const isMailed = issued?.warnings.every(({ code }) => code !== 'MAIL_NOT_SENT');
  return (
    <SecretDialog
      title={isMailed ? 'A link is on its way by mail' : 'Pass this link on'}
      label="One-time link"
      secret={issued?.link}
      onClose={onClose}
    >
      Whoever opens it chooses the password of {email}. It works once, until <Instant value={issued?.linkExpiresAt} />.
    </SecretDialog>
  );
}
