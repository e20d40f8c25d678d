import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { HOME, type Topic } from './topics.js';

/** The head of a topic's list. `add` names the button that leads to its form. */
export function TopicHeader({ topic, add }: { topic: Topic; add?: string | false }): ReactNode {
  return (
    <PageHeader
      title={topic.label}
      description={topic.description}
      breadcrumbs={[HOME]}
      actions={
        add && (
          <Button component={Link} to={`${topic.to}/new`} leftSection={<IconPlus size={16} aria-hidden />}>
            {add}
          </Button>
        )
      }
    />
  );
}
