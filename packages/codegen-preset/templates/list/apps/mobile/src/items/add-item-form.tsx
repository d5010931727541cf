import { type ReactNode, useState } from 'react';
import { Pressable, Text, TextInput, View } from 'react-native';
import { AddItemDocument } from '../generated/index.ts';
import { useMutation } from '../generated/react.ts';
import { themed, useColors } from '../ui/theme.ts';

/** Adds an item. It is on the list before the server has answered. */
export function AddItemForm(): ReactNode {
  const [title, setTitle] = useState('');
  const [addItem] = useMutation(AddItemDocument);
  const colors = useColors();
  const styles = useStyles();

  function submit(): void {
    if (title.trim()) void addItem({ title: title.trim() });
    setTitle('');
  }

  return (
    <View style={styles.form}>
      <TextInput
        style={styles.input}
        aria-label="New item"
        placeholder="Add an item…"
        placeholderTextColor={colors.muted}
        maxLength={200}
        value={title}
        onChangeText={setTitle}
        onSubmitEditing={submit}
      />
      <Pressable role="button" style={styles.button} onPress={submit}>
        <Text style={styles.label}>Add</Text>
      </Pressable>
    </View>
  );
}

const useStyles = themed((colors) => ({
  form: { flexDirection: 'row', gap: 8, marginBottom: 8 },
  input: {
    flex: 1,
    minWidth: 0,
    padding: 14,
    borderWidth: 1,
    borderColor: colors.line,
    borderRadius: 12,
    backgroundColor: colors.surface,
    color: colors.text,
    fontSize: 16,
  },
  button: { justifyContent: 'center', paddingHorizontal: 18, borderRadius: 12, backgroundColor: colors.accent },
  label: { color: colors.onAccent, fontSize: 16, fontWeight: '600' },
}));
