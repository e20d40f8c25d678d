import { Button, Checkbox, Select, SimpleGrid, Stack, TagsInput, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Section } from '../../../shared/layout/section.js';
import { CodeSelect } from '../editing/code-fields.js';
import { choicesOf } from '../labels.js';
import { FLAGS, type Flag, type Flags } from './flags.js';

interface Props {
  flags: Flags;
  onChange: (flags: Flags) => void;
  /** Those that the server's findings name. */
  asked: string[];
  disabled: boolean;
}

const isSwitch = ([, { input }]: [string, Flag]): boolean => input === 'switch';

/** Only the settings that this file calls for are shown, until the user asks for all. */
export function FlagFields({ flags, onChange, asked, disabled }: Props): ReactNode {
  const [showsAll, { toggle }] = useDisclosure();
  const shown = Object.entries(FLAGS).filter(([name]) => showsAll || name in flags || asked.includes(name));
  return (
    <Section
      title="Settings"
      actions={
        <Button variant="default" size="xs" aria-expanded={showsAll} onClick={toggle}>
          {showsAll ? 'Show fewer' : 'Show all settings'}
        </Button>
      }
    >
      {shown.length === 0 ? (
        <Text c="dimmed">If the file can be read in two ways, the setting that decides it appears here.</Text>
      ) : (
        <Stack>
          {[shown.filter((entry) => !isSwitch(entry)), shown.filter(isSwitch)].map(
            (group, i) =>
              group.length > 0 && (
                <SimpleGrid key={i} cols={{ base: 1, xs: 2, md: 3 }}>
                  {group.map(([name, flag]) => (
                    <FlagField
                      key={name}
                      flag={flag}
                      disabled={disabled}
                      value={flags[name]}
                      onChange={(value) => onChange({ ...flags, [name]: value })}
                    />
                  ))}
                </SimpleGrid>
              ),
          )}
        </Stack>
      )}
    </Section>
  );
}

function FlagField({
  flag,
  value,
  onChange,
  disabled,
}: {
  flag: Flag;
  value?: Flags[string];
  onChange: (value: Flags[string]) => void;
  disabled: boolean;
}): ReactNode {
  const { label, description, choices, input, unset } = flag;
  const props = { label, description, placeholder: unset, disabled };
  const text = typeof value === 'string' ? value : null;
  if (choices) return <Select clearable data={choicesOf(choices)} value={text} onChange={onChange} {...props} />;
  if (input === 'book') return <CodeSelect of="book" value={text} onChange={onChange} {...props} />;
  if (input === 'list')
    return <TagsInput splitChars={[]} value={Array.isArray(value) ? value : []} onChange={onChange} {...props} />;
  if (input === 'switch')
    return <Checkbox checked={value === true} onChange={(event) => onChange(event.currentTarget.checked)} {...props} />;
  return <TextInput value={text ?? ''} onChange={(event) => onChange(event.currentTarget.value)} {...props} />;
}
