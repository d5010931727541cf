import { Stack } from 'expo-router';
import { StatusBar } from 'expo-status-bar';
import { type ReactNode, useEffect } from 'react';
import { View } from 'react-native';
import { createSessionClient } from '../api/client.ts';
import { Devtools } from '../api/devtools.tsx';
import { useReconnect } from '../api/use-reconnect.ts';
import { ClientProvider } from '../generated/react.ts';
import { restoreAccount, useAccount } from '../sessions/account.ts';
import { ExpiredScreen } from '../sessions/expired-screen.tsx';
import { Coverable } from '../ui/coverable.tsx';
import { DialogProvider } from '../ui/dialog.tsx';
import { useColors } from '../ui/theme.ts';

const signedOutClient = createSessionClient();

/** The stack that every screen sits in. Signing out empties it. */
export default function Layout(): ReactNode {
  const account = useAccount();
  const client = account?.client ?? signedOutClient;
  const page = { flex: 1, backgroundColor: useColors().background };
  useEffect(() => void restoreAccount(), []);
  useReconnect(client);
  if (account === undefined) return <View style={page} />;

  return (
    <ClientProvider client={client}>
      <StatusBar style="auto" />
      <Coverable isCovered={account?.isExpired ?? false} style={page}>
        {/* A question that was open at signing out is not for the next user. */}
        <DialogProvider owner={client}>
          <Stack screenOptions={{ headerShown: false, contentStyle: page }}>
            <Stack.Protected guard={account !== null}>
              <Stack.Screen name="index" />
              <Stack.Screen name="projects/[id]" />
              <Stack.Screen name="about/[projectId]" />
              <Stack.Screen name="members/[projectId]" />
              <Stack.Screen name="tasks/[id]" />
              <Stack.Screen name="changes" />
              <Stack.Screen name="account" />
            </Stack.Protected>
            <Stack.Protected guard={account === null}>
              <Stack.Screen name="sign-in" />
            </Stack.Protected>
          </Stack>
        </DialogProvider>
      </Coverable>
      {account?.isExpired && (
        // Its own dialogs, since those of the stack are covered with it.
        <DialogProvider>
          <ExpiredScreen email={account.user.email} />
        </DialogProvider>
      )}
      <Devtools client={client} />
    </ClientProvider>
  );
}
