import type { ReactNode } from 'react';
import { SecretDialog } from '../parts/secret-dialog.js';

export function SigningSecret({
  secret,
  onClose,
}: {
  secret: string | null | undefined;
  onClose: () => void;
}): ReactNode {
  return (
    <SecretDialog title="The signing secret" label="Secret" secret={secret} onClose={onClose}>
      Your receiver checks the signature of each request with this, using any Standard Webhooks library.
    </SecretDialog>
  );
}
