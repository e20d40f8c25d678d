import { Button, Fieldset, Group, Paper, Stack } from '@mantine/core';
import type { ReactNode, SubmitEvent } from 'react';
import { Link } from 'react-router';
import type { Action } from '../../../shared/api/use-action.js';
import { Problems } from '../../../shared/layout/problems.js';
import '../settings.css';

interface Props {
  onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
  action: Pick<Action<unknown, never>, 'running' | 'problems'>;
  submitLabel: string;
  /** Where Cancel leads. */
  back: string;
  readOnly?: boolean;
  children: ReactNode;
}

export function SettingForm({ onSubmit, action, submitLabel, back, readOnly, children }: Props): ReactNode {
  return (
    <Paper withBorder p="lg" maw={780}>
      <form onSubmit={onSubmit}>
        <Fieldset variant="unstyled" className="setting-fields" disabled={readOnly}>
          <Stack>
            {children}
            <Problems problems={action.problems} />
            {!readOnly && (
              <Group justify="flex-end" gap="xs">
                <Button component={Link} to={back} variant="default">
                  Cancel
                </Button>
                <Button type="submit" loading={action.running}>
                  {submitLabel}
                </Button>
              </Group>
            )}
          </Stack>
        </Fieldset>
      </form>
    </Paper>
  );
}
