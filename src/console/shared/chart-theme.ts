/** Each has a contrast of at least 3:1 on white. */
export const CHART_COLORS = {
  main: 'accent.6',
  increase: 'teal.8',
  decrease: 'orange.8',
  reference: 'gray.7',
  alert: 'red.8',
} as const;

/** Spread into any chart of `@mantine/charts` that has axes. */
export const CHART_PROPS = {
  h: 280,
  gridAxis: 'x',
  gridColor: 'gray.2',
  textColor: 'gray.7',
  strokeDasharray: '0',
  tickLine: 'none',
} as const;

/** A decimal as a position in a chart. Labels are formatted from the string. */
export function plotted(value: string): number {
  return Number(value);
}
