import { Alert, Button, Group, Paper, Progress, Stack, Text } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { Problems } from '../../../shared/layout/problems.js';
import { counted } from '../labels.js';
import { Difference } from './difference.js';
import { ExportMenu } from './export-menu.js';
import { FileChooser } from './file-chooser.js';
import { Findings } from './findings.js';
import { FlagFields } from './flag-fields.js';
import { flagsIn } from './flags.js';
import { useImport, type Import, type Upload } from './use-import.js';

export function ImportPage(): ReactNode {
  const [upload, setUpload] = useState<Upload>();
  const { answer, checking, applying, progress, apply } = useImport(upload);
  const { errors = [], warnings = [], changes, unchangedCount } = answer?.result ?? {};
  const isApplied = Boolean(changes && !answer?.dryRun);
  return (
    <>
      <PageHeader
        title="Import"
        description="See what a file would change, then apply all of it or none. An import never publishes."
        actions={<ExportMenu />}
      />
      <Stack aria-busy={checking || applying}>
        <FileChooser
          name={upload?.name}
          disabled={applying}
          // A corrected file keeps the settings that its last version needed.
          onChoose={(name, bytes) =>
            setUpload({ name, bytes, flags: name === upload?.name && !isApplied ? upload.flags : {} })
          }
        />
        {upload && !isApplied && (
          <FlagFields
            flags={upload.flags}
            disabled={applying}
            asked={[...errors, ...warnings].flatMap(({ message }) => flagsIn(message))}
            onChange={(flags) => setUpload({ ...upload, flags })}
          />
        )}
        {(checking || applying) && <Working applying={applying} progress={progress} />}
        {upload && answer?.failure && !checking && (
          <Stack align="flex-start" gap="xs">
            <Problems problems={[answer.failure]} />
            <Button variant="default" onClick={() => setUpload({ ...upload })}>
              Check again
            </Button>
          </Stack>
        )}
        {changes && isApplied && (
          <Alert
            color="green"
            icon={<IconCircleCheck aria-hidden />}
            title={`${counted(changes.length, 'change')} applied`}
          >
            <Group justify="space-between">
              <Text>Reps can quote from them now. The storefront shows them once you publish.</Text>
              <Button component={Link} to="/catalog/publishing">
                Review and publish
              </Button>
            </Group>
          </Alert>
        )}
        <Findings kind="error" findings={errors} />
        <Findings kind="warning" findings={warnings} />
        {changes && !isApplied && (
          <Difference
            changes={changes}
            unchangedCount={unchangedCount ?? 0}
            action={
              changes.length > 0 && (
                <Button disabled={checking} loading={applying} onClick={() => void apply()}>
                  Apply {counted(changes.length, 'change')}
                </Button>
              )
            }
          />
        )}
      </Stack>
    </>
  );
}

function Working({ applying, progress }: Pick<Import, 'applying' | 'progress'>): ReactNode {
  const title = applying ? 'Applying the file' : 'Checking the file';
  return (
    <Paper withBorder p="lg">
      <Text role="status" mb="xs">
        {title}…
        {progress &&
          ` ${progress.done.toLocaleString()} of ${counted(progress.total, progress.stage === 'reading' ? 'row' : 'item')}`}
      </Text>
      <Progress aria-label={title} animated value={progress?.total ? (100 * progress.done) / progress.total : 100} />
    </Paper>
  );
}
