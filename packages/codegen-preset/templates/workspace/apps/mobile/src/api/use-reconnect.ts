import { addNetworkStateListener } from 'expo-network';
import { useEffect } from 'react';
import { AppState } from 'react-native';
import type { Client } from '../generated/index.ts';

/** Ends the client's waiting when the network comes back, or the app comes to the front. */
export function useReconnect(client: Client): void {
  useEffect(() => {
    const network = addNetworkStateListener(({ isConnected }) => isConnected && client.reconnect());
    const app = AppState.addEventListener('change', (state) => state === 'active' && client.reconnect());
    return () => {
      network.remove();
      app.remove();
    };
  }, [client]);
}
