import { TextInput, type TextInputProps } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { editableDecimal, formatQuantity, parseDecimal } from '../format/numbers.js';

interface Props extends Omit<TextInputProps, 'value' | 'onChange'> {
  value?: string | null;
  /** Gets the API's form of the number, or '' for none. Text that is no number is not passed on, and stops its form. */
  onChange?: (value: string) => void;
  /** Shown at the end, such as `USD` or `%`. */
  unit?: string;
}

export function DecimalInput({ value, onChange, onBlur, error, unit, ...props }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // What was typed stands as long as the value is the one that it gave.
  const [typed, setTyped] = useState<{ text: string; value: string; left?: boolean }>();
  const current = value ?? '';
  const text = typed?.value === current ? typed.text : editableDecimal(current);
  const read = (entry: string): string | undefined => (entry.trim() ? parseDecimal(entry) : '');
  const complaint = read(text) === undefined ? `Enter a number, such as ${formatQuantity('1234.5')}.` : '';
  useEffect(() => input.current?.setCustomValidity(complaint), [complaint]);

  return (
    <TextInput
      ref={input}
      inputMode="decimal"
      autoComplete="off"
      classNames={{ input: 'figure' }}
      rightSection={unit}
      rightSectionWidth={unit && `${unit.length + 3}ch`}
      {...props}
      value={text}
      error={(typed?.left && complaint) || error}
      onChange={({ currentTarget }) => {
        const next = read(currentTarget.value) ?? current;
        setTyped({ text: currentTarget.value, value: next });
        if (next !== current) onChange?.(next);
      }}
      onBlur={(event) => {
        setTyped(complaint ? { text, value: current, left: true } : undefined);
        onBlur?.(event);
      }}
    />
  );
}
