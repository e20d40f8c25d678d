import { DateInput, type DateInputProps } from '@mantine/dates';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { dayPattern, formatDayAs, parseDay } from '../format/dates.js';

/** Takes a day in the locale's notation, and gives `YYYY-MM-DD` or null. Text that is no such day stops its form. */
export function DayInput({ error, onChange, onBlur, ...props }: DateInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // What was typed stands as long as the value is the one that it left in place.
  const [typed, setTyped] = useState<{ text: string; value: DateInputProps['value']; left?: boolean }>();
  const complaint = typed && typed.value === props.value ? complaintAbout(typed.text, props) : '';
  useEffect(() => input.current?.setCustomValidity(complaint), [complaint]);

  return (
    <DateInput
      ref={input}
      allowDeselect
      valueFormat={dayPattern()}
      placeholder={dayPattern()}
      dateParser={(text) => parseDay(text) ?? null}
      monthLabelFormat={(day) => formatDayAs(day, { month: 'long', year: 'numeric' })}
      weekdayFormat={(day) => formatDayAs(day, { weekday: 'short' })}
      ariaLabels={{ previousMonth: 'Previous month', nextMonth: 'Next month' }}
      {...props}
      fixOnBlur={!complaint}
      error={(typed?.left && complaint) || error}
      onInput={({ currentTarget }) => setTyped({ text: currentTarget.value, value: props.value })}
      onChange={(day) => {
        setTyped(undefined);
        onChange?.(day);
      }}
      onBlur={(event) => {
        setTyped(typed && { ...typed, left: true });
        onBlur?.(event);
      }}
    />
  );
}

function complaintAbout(text: string, { minDate, maxDate }: Pick<DateInputProps, 'minDate' | 'maxDate'>): string {
  if (!text.trim()) return '';
  const day = parseDay(text);
  const shown = (limit: string): string => formatDayAs(limit, { dateStyle: 'medium' });
  if (day === undefined) return `Enter a day as ${dayPattern()}.`;
  if (typeof minDate === 'string' && day < minDate) return `Enter ${shown(minDate)} or a later day.`;
  return typeof maxDate === 'string' && day > maxDate ? `Enter ${shown(maxDate)} or an earlier day.` : '';
}
