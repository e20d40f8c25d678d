import { Button, Group, Select } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, NavLink } from 'react-router';
import type { ListState } from '../../shared/list/use-list.js';
import { useViewer } from '../../shared/viewer.js';
import './catalog.css';
import { choicesOf } from './labels.js';
import type { Place } from './places.js';

/** Links between lists that share an entry of the sidebar. */
export function ListTabs({ tabs }: { tabs: Place[] }): ReactNode {
  return (
    <Group component="nav" aria-label="Lists" className="catalog-tabs" gap="lg" mb="md">
      {tabs.map(({ label, to }) => (
        <NavLink key={to} to={to} end>
          {label}
        </NavLink>
      ))}
    </Group>
  );
}

/** Shown only to those who may edit the catalog. */
export function NewButton({ to, minor, children }: { to: string; minor?: boolean; children: string }): ReactNode {
  if (!useViewer().can('catalog:write')) return null;
  return (
    <Button
      component={Link}
      to={to}
      leftSection={<IconPlus size={16} aria-hidden />}
      {...(minor && { variant: 'default', size: 'xs' })}
    >
      {children}
    </Button>
  );
}

interface FilterProps {
  list: Pick<ListState<string>, 'filter' | 'set'>;
  name: string;
  label: string;
  labels: Record<string, string>;
}

export function ListFilter({ list, name, label, labels }: FilterProps): ReactNode {
  return (
    <Select
      aria-label={label}
      placeholder={label}
      flex="1 1 130px"
      maw={170}
      clearable
      data={choicesOf(labels)}
      value={list.filter(name, Object.keys(labels))}
      onChange={(value) => list.set({ [name]: value })}
    />
  );
}

/** A filter's value as the API takes it. */
export function anyOf<Value extends string>(
  list: FilterProps['list'],
  name: string,
  labels: Record<Value, string>,
): Value[] | undefined {
  const value = list.filter(name, Object.keys(labels) as Value[]);
  return value ? [value] : undefined;
}
