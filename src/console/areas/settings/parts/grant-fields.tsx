import { Checkbox, SimpleGrid, TagsInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { humanize } from '../../../shared/format/words.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { useViewer } from '../../../shared/viewer.js';
import { BUILT_IN_ROLES, roleNamed } from './roles.js';

interface Grant {
  roles: string[];
  partnerAccountId: string | null;
}

/** An error about one role belongs to the whole list. */
export const grantField = (path: string[]): string => path[1] ?? '';

/** Only a partner has an account. */
export function grantOf({ roles, partnerAccountId }: Grant): Grant {
  return { roles, partnerAccountId: roles.includes('PARTNER') ? partnerAccountId : null };
}

/** The roles of a user or a key. */
export function GrantFields<Values extends Grant>({ form }: { form: UseFormReturnType<Values> }): ReactNode {
  const isOwner = useViewer().roles.includes('OWNER');
  const { roles } = form.values;
  const field = form.getInputProps('roles');
  const set = field.onChange as (roles: string[]) => void;
  const builtIn = roles.filter((role) => role in BUILT_IN_ROLES);
  const own = roles.filter((role) => !(role in BUILT_IN_ROLES));
  return (
    <>
      <Checkbox.Group
        label="Roles"
        withAsterisk
        {...field}
        value={builtIn}
        onChange={(chosen) => set([...chosen, ...own])}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm" my="xs">
          {Object.entries(BUILT_IN_ROLES)
            .filter(([role]) => isOwner || role !== 'OWNER')
            .map(([role, description]) => (
              <Checkbox key={role} value={role} label={humanize(role)} description={description} />
            ))}
        </SimpleGrid>
      </Checkbox.Group>
      <TagsInput
        label="Roles of your own"
        description="Such as Deal desk. These only decide the approval steps that name them."
        value={own.map(humanize)}
        onChange={(names) => set([...new Set([...builtIn, ...names.map(roleNamed)])])}
      />
      {roles.includes('PARTNER') && (
        <AccountPicker
          label="Partner account"
          description="It gives the price book. Those who share it see each other's work."
          {...form.getInputProps('partnerAccountId')}
        />
      )}
    </>
  );
}
