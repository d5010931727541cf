import type { ReactNode } from 'react';
import { Platform, Pressable, ScrollView, Text, TextInput, View } from 'react-native';
import type { Client } from '../generated/index.ts';

// Metro keeps whatever is imported, but drops a `require` that a release cannot reach.
const devtools: typeof import('../generated/devtools.ts') | undefined = __DEV__
  ? require('../generated/devtools.ts')
  : undefined;

/** The development panel, or in a release nothing. */
export function Devtools({ client }: { client: Client }): ReactNode {
  const native = { Platform, Pressable, ScrollView, Text, TextInput, View };
  return devtools && <devtools.DevPanel client={client} native={native} />;
}
