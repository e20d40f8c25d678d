import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const FONT = "'Inter Variable', system-ui, sans-serif";

export const theme = createTheme({
  primaryColor: 'accent',
  colors: {
    accent: [
      '#eef2fd',
      '#dde5fa',
      '#b9c8f3',
      '#91a8eb',
      '#6c8ae2',
      '#4a6dd7',
      '#2f55c8',
      '#2646a8',
      '#1f3987',
      '#192d69',
    ],
  },
  black: '#1a2130',
  fontFamily: FONT,
  fontSizes: { md: '0.875rem', lg: '1rem', xl: '1.25rem' },
  headings: {
    fontFamily: FONT,
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1rem' }, h3: { fontSize: '0.875rem' } },
  },
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Paper: { defaultProps: { radius: 8 } },
    Table: { defaultProps: { verticalSpacing: 10, horizontalSpacing: 'md' } },
    CloseButton: { defaultProps: { 'aria-label': 'Close' } },
    Overlay: { defaultProps: { backgroundOpacity: 0.35 } },
    Notification: { styles: { description: { color: 'var(--mantine-color-text)' } } },
    Modal: { styles: { title: { fontWeight: 600, fontSize: '1rem' } } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'description', 'error'] } },
  },
});

/** Mantine's own shades of these fall short of AA contrast. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-dimmed': '#596273',
    '--mantine-color-placeholder': '#6b7382',
    '--mantine-color-error': '#b42318',
    '--mantine-color-red-filled': '#b42318',
    '--mantine-color-red-filled-hover': '#912018',
    '--mantine-color-red-text': '#b42318',
    '--mantine-color-red-outline': '#b42318',
    '--mantine-color-red-light-color': '#912018',
    '--mantine-color-green-text': '#14602f',
    '--mantine-color-green-light-color': '#14602f',
    '--mantine-color-yellow-text': '#7a4a00',
    '--mantine-color-yellow-light-color': '#7a4a00',
    '--mantine-color-gray-light-color': '#414a5a',
  },
});
