import { Button } from '@mantine/core';
import { IconAlertTriangle, IconLock, IconMapOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { EmptyState } from '../shared/layout/empty-state.js';
import { PageHeader } from '../shared/layout/page-header.js';

export function NotFound(): ReactNode {
  const home = (
    <Button component={Link} to="/" variant="default">
      Go to the start
    </Button>
  );
  return (
    <>
      <PageHeader title="Page not found" />
      <EmptyState icon={IconMapOff} title="There is nothing at this address" action={home} />
    </>
  );
}

export function NoAccess(): ReactNode {
  return (
    <>
      <PageHeader title="No access" />
      <EmptyState
        icon={IconLock}
        title="Your roles do not cover this page"
        description="An admin can change your roles."
      />
    </>
  );
}

export function Failure({
  description = 'The console may have been updated, or the connection lost.',
}: {
  description?: string;
}): ReactNode {
  const reload = (
    <Button variant="default" onClick={() => location.reload()}>
      Reload
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState
        icon={IconAlertTriangle}
        title="This page could not be shown"
        description={description}
        action={reload}
      />
    </div>
  );
}
