import { StyleSheet } from 'react-native';

/** The styles that the screens share. */
export const styles = StyleSheet.create({
  row: { flexDirection: 'row', alignItems: 'center', gap: 12, padding: 16 },
  fill: { flex: 1, fontSize: 16 },
  note: { padding: 16 },
  muted: { color: '#595959' },
  done: { textDecorationLine: 'line-through' },
  error: { padding: 16, color: '#b3261e' },
  input: { padding: 8, borderWidth: 1, borderColor: '#767676', borderRadius: 4 },
});
