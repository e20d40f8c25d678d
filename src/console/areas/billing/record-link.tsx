import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

export function RecordLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Anchor component={Link} to={to} inherit>
      {children}
    </Anchor>
  );
}

export function AccountLink({ account }: { account: { id: string; name: string } | null }): ReactNode {
  return account && <RecordLink to={`/accounts/${account.id}`}>{account.name}</RecordLink>;
}
