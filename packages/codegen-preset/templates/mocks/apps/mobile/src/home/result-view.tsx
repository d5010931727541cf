import type { ReactNode } from 'react';
import { Text, View } from 'react-native';
import { themed } from '../ui/theme.ts';

/** Shows any result: an object as its fields, and a list as cards. */
export function ResultView({ value }: { value: unknown }): ReactNode {
  const styles = useStyles();
  if (!isNested(value)) return <Text style={styles.value}>{String(value ?? '—')}</Text>;
  if (Array.isArray(value)) {
    return Object.entries(value).map(([place, item]) => (
      <View key={place} style={styles.card}>
        <ResultView value={item} />
      </View>
    ));
  }
  return fieldsOf(value).map(([name, field]) => (
    <View key={name} style={!isNested(field) && styles.row}>
      <Text style={isNested(field) ? styles.heading : styles.name}>{name}</Text>
      <View style={isNested(field) ? styles.nested : styles.cell}>
        <ResultView value={field} />
      </View>
    </View>
  ));
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The cache adds `__typename` and marks of its own. An object's type is shown only if there is nothing else. */
function fieldsOf(value: object): [string, unknown][] {
  const fields = Object.entries(value).filter(([name]) => /^\w/.test(name));
  return fields.length > 1 ? fields.filter(([name]) => name !== '__typename') : fields;
}

const useStyles = themed((colors) => ({
  card: {
    gap: 6,
    padding: 14,
    borderWidth: 1,
    borderColor: colors.line,
    borderRadius: 12,
    backgroundColor: colors.surface,
  },
  row: { flexDirection: 'row', gap: 12 },
  name: { flex: 2, color: colors.muted, fontSize: 15 },
  cell: { flex: 3 },
  value: { color: colors.text, fontSize: 15 },
  heading: { marginBottom: 6, color: colors.text, fontSize: 15, fontWeight: '600' },
  nested: { gap: 8, paddingLeft: 10, borderLeftWidth: 2, borderColor: colors.line },
}));
