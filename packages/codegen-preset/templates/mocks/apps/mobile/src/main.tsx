import { registerRootComponent } from 'expo';
import { StatusBar } from 'expo-status-bar';
import type { ReactNode } from 'react';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { client } from './api/client.ts';
import { useReconnect } from './api/use-reconnect.ts';
import { ClientProvider } from './generated/react.ts';
import { HomeScreen } from './home/home-screen.tsx';

function App(): ReactNode {
  useReconnect(client);
  return (
    <ClientProvider client={client}>
      <SafeAreaProvider>
        <StatusBar style="auto" />
        <HomeScreen />
      </SafeAreaProvider>
    </ClientProvider>
  );
}

registerRootComponent(App);
