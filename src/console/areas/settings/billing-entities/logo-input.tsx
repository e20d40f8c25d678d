import { Button, FileButton, Group, Image, Input } from '@mantine/core';
import { useRef, type ReactNode } from 'react';

/** What fits the API's 400,000 characters as a data URL. */
const MAX_KILOBYTES = 290;
const TYPES = ['image/png', 'image/jpeg'];

interface Props {
  /** A data URL, or '' for none. */
  value?: string;
  onChange: (value: string) => void;
  error?: ReactNode;
  onError: (message: string) => void;
}

export function LogoInput({ value, onChange, error, onError }: Props): ReactNode {
  const forgetFile = useRef<() => void>(null);

  function read(file: File | null): void {
    if (!file) return;
    if (!TYPES.includes(file.type)) onError('Choose a PNG or JPEG picture.');
    else if (file.size > MAX_KILOBYTES * 1024) onError(`Choose a picture of at most ${MAX_KILOBYTES} kB.`);
    else {
      const reader = new FileReader();
      reader.onload = () => onChange(reader.result as string);
      reader.onerror = () => onError('This file cannot be read.');
      reader.readAsDataURL(file);
    }
    // Otherwise choosing the same file again would do nothing.
    forgetFile.current?.();
  }

  return (
    <Input.Wrapper
      label="Logo"
      labelElement="div"
      description={`PNG or JPEG, up to ${MAX_KILOBYTES} kB.`}
      error={error}
    >
      <Group gap="xs" mb={5}>
        {value && <Image src={value} alt="The logo" h={36} w="auto" maw={140} fit="contain" />}
        <FileButton accept={TYPES.join()} resetRef={forgetFile} onChange={read}>
          {(props) => (
            <Button variant="default" data-path="logo" {...props}>
              {value ? 'Replace logo' : 'Choose logo'}
            </Button>
          )}
        </FileButton>
        {value && (
          <Button variant="subtle" px="xs" onClick={() => onChange('')}>
            Remove
          </Button>
        )}
      </Group>
    </Input.Wrapper>
  );
}
