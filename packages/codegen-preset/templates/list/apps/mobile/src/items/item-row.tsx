import type { ReactNode } from 'react';
import { Pressable, Text, View } from 'react-native';
import { DeleteItemDocument, type FragmentType, ItemRowFragmentDoc, MarkItemDocument } from '../generated/index.ts';
import { useFragment, useMutation } from '../generated/react.ts';
import { themed } from '../ui/theme.ts';

/** One item, to tick off or delete. */
export function ItemRow({ item }: { item: FragmentType<typeof ItemRowFragmentDoc> }): ReactNode {
  const { id, title, done } = useFragment(ItemRowFragmentDoc, item);
  const [markItem] = useMutation(MarkItemDocument);
  const [deleteItem] = useMutation(DeleteItemDocument);
  const styles = useStyles();
  return (
    <View style={styles.row}>
      <Pressable
        role="checkbox"
        aria-label={title}
        aria-checked={done}
        style={styles.toggle}
        onPress={() => markItem({ id, done: !done })}
      >
        <View style={[styles.box, done && styles.ticked]}>{done && <Text style={styles.tick}>✓</Text>}</View>
        <Text style={[styles.title, done && styles.done]}>{title}</Text>
      </Pressable>
      <Pressable role="button" aria-label={`Delete ${title}`} onPress={() => deleteItem({ id })}>
        <Text style={styles.delete}>×</Text>
      </Pressable>
    </View>
  );
}

const useStyles = themed((colors) => ({
  row: {
    flexDirection: 'row',
    alignItems: 'center',
    borderWidth: 1,
    borderColor: colors.line,
    borderRadius: 12,
    backgroundColor: colors.surface,
  },
  toggle: { flex: 1, flexDirection: 'row', alignItems: 'center', gap: 12, padding: 16 },
  box: { width: 22, height: 22, borderWidth: 2, borderColor: colors.muted, borderRadius: 6 },
  ticked: { borderColor: colors.accent, backgroundColor: colors.accent },
  tick: { color: colors.onAccent, lineHeight: 18, textAlign: 'center' },
  title: { flex: 1, color: colors.text, fontSize: 16 },
  done: { color: colors.muted, textDecorationLine: 'line-through' },
  delete: { paddingHorizontal: 18, paddingVertical: 12, color: colors.muted, fontSize: 20 },
}));
