import { StyleSheet, useColorScheme } from 'react-native';

const light = {
  background: '#f5f5f9',
  surface: '#ffffff',
  line: '#e3e3ec',
  text: '#17172a',
  muted: '#5f5f74',
  accent: '#4f46e5',
  onAccent: '#ffffff',
  warning: '#7a4a00',
  warningTint: '#fdf0d3',
};

type Colors = typeof light;

const dark: Colors = {
  ...light,
  background: '#0e0e16',
  surface: '#1a1a26',
  line: '#2c2c3d',
  text: '#f1f1f7',
  muted: '#a3a3b8',
  warning: '#f5cd78',
  warningTint: '#392c10',
};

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
