import { StyleSheet, useColorScheme } from 'react-native';

const light = {
  background: '#f5f5f9',
  surface: '#ffffff',
  line: '#e3e3ec',
  outline: '#8a8a9c',
  text: '#17172a',
  muted: '#5f5f74',
  accent: '#4f46e5',
  onAccent: '#ffffff',
  link: '#4f46e5',
  linkTint: '#ebeafd',
  success: '#146c43',
  successTint: '#dff5e8',
  warning: '#7a4a00',
  warningTint: '#fdf0d3',
  danger: '#b42323',
  dangerTint: '#fde8e8',
  scrim: '#0b0b1499',
};

/** The colours, by what they are for. */
export type Colors = typeof light;

const dark: Colors = {
  ...light,
  background: '#0e0e16',
  surface: '#1a1a26',
  line: '#2c2c3d',
  outline: '#76768c',
  text: '#f1f1f7',
  muted: '#a3a3b8',
  link: '#a5b4fc',
  linkTint: '#26254f',
  success: '#7ddba6',
  successTint: '#143325',
  warning: '#f5cd78',
  warningTint: '#392c10',
  danger: '#fca5a5',
  dangerTint: '#40191d',
  scrim: '#000000b3',
};

/** The colours that come with a tint to stand on. */
export type Tone = 'link' | 'success' | 'warning' | 'danger';

/** Every gap and padding is one of these. */
export const space = { xs: 4, sm: 8, md: 12, lg: 16, xl: 24 } as const;

/** The corners of cards and controls. */
export const RADIUS = 12;

/** The least width and height of anything that can be pressed. */
export const TARGET = 44;

/** The colours of the system's light or dark mode. */
export function useColors(): Colors {
  return useColorScheme() === 'dark' ? dark : light;
}

/** Makes a hook that gives a style sheet in the current colours. */
export function themed<Styles extends StyleSheet.NamedStyles<Styles>>(make: (colors: Colors) => Styles): () => Styles {
  const sheets = { light: StyleSheet.create(make(light)), dark: StyleSheet.create(make(dark)) };
  return function useStyles() {
    return useColors() === dark ? sheets.dark : sheets.light;
  };
}
