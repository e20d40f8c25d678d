import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useViewer } from '../../../shared/viewer.js';
import { ConfirmButton } from '../parts/confirm-button.js';
import { LinkDialog, type IssuedLink } from './link-dialog.js';
import {
  SettingsUserDisableDocument,
  SettingsUserEnableDocument,
  SettingsUserLinkCreateDocument,
  SettingsUserSessionsRevokeDocument,
  type SettingsUserDetailsFragment,
} from './users.generated.js';

export function UserActions({ user: { id, name, email, status } }: { user: SettingsUserDetailsFragment }): ReactNode {
  const isSelf = useViewer().id === id;
  const [issued, setIssued] = useState<IssuedLink>();
  const createLink = useAction(SettingsUserLinkCreateDocument);
  const revoke = useAction(SettingsUserSessionsRevokeDocument, { success: 'Signed out everywhere' });
  const disable = useAction(SettingsUserDisableDocument, { success: 'User disabled' });
  const enable = useAction(SettingsUserEnableDocument, { success: 'User enabled' });

  async function makeLink(): Promise<unknown> {
    const payload = await createLink.run({ id });
    setIssued(payload);
    return payload;
  }

  return (
    <>
      {status !== 'DISABLED' && (
        <ConfirmButton
          label={status === 'INVITED' ? 'Invite again' : 'Reset password'}
          title={`Make a new link for ${name}?`}
          confirmLabel="Make link"
          action={createLink}
          onConfirm={makeLink}
        >
          Earlier links stop working.{status === 'ACTIVE' && ' The current password works until the link is used.'}
        </ConfirmButton>
      )}
      {status === 'ACTIVE' && (
        <ConfirmButton
          label="Revoke sessions"
          title={`Sign ${name} out everywhere?`}
          confirmLabel="Sign out everywhere"
          action={revoke}
          onConfirm={() => revoke.run({ id })}
        >
          {isSelf ? 'This session ends too.' : 'They can sign in again with their password.'}
        </ConfirmButton>
      )}
      {status === 'DISABLED' && (
        <ConfirmButton
          label="Enable"
          title={`Enable ${name}?`}
          confirmLabel="Enable user"
          action={enable}
          onConfirm={() => enable.run({ id })}
        >
          They can sign in with the password that they had. If they had none, invite them again.
        </ConfirmButton>
      )}
      {status !== 'DISABLED' && !isSelf && (
        <ConfirmButton
          label="Disable"
          title={`Disable ${name}?`}
          confirmLabel="Disable user"
          danger
          action={disable}
          onConfirm={() => disable.run({ id })}
        >
          Their sessions and links end at once. Their work stays, and API keys that they made keep working.
        </ConfirmButton>
      )}
      <Button component={Link} to={`/settings/users/${id}/edit`}>
        Edit
      </Button>
      <LinkDialog issued={issued} email={email} onClose={() => setIssued(undefined)} />
    </>
  );
}
