import { type ReactNode, useState } from 'react';
import { Button, TextInput, View } from 'react-native';
import { client, headers } from '../api/client.ts';
import { ErrorMessage } from '../errors/error-message.tsx';
import { SignInDocument } from '../generated/index.ts';
import { styles } from '../styles.ts';

/** Shows a form until someone has signed in, and then its children. The token lasts as long as the process. */
export function SignInGate({ children }: { children: ReactNode }): ReactNode {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [signedIn, setSignedIn] = useState(false);
  const [error, setError] = useState<Error>();
  if (signedIn) return children;

  async function submit(): Promise<void> {
    const result = await client.mutate(SignInDocument, { input: { email, password } });
    setError(result.error);
    if (!result.data) return;
    headers.authorization = `Bearer ${result.data.signIn.token}`;
    setSignedIn(true);
  }

  return (
    <View style={styles.note}>
      <TextInput
        aria-label="Email"
        placeholder="Email"
        autoCapitalize="none"
        onChangeText={setEmail}
        style={styles.input}
      />
      <TextInput
        aria-label="Password"
        placeholder="Password"
        secureTextEntry
        onChangeText={setPassword}
        style={styles.input}
      />
      <Button title="Sign in" onPress={submit} />
      {error && <ErrorMessage error={error} />}
    </View>
  );
}
