let isConnected = true;

/** The native half of `expo-network`. */
export const ExpoNetwork = Object.assign(new globalThis.expo.EventEmitter(), {
  getNetworkStateAsync: async () => ({ isConnected }),
});

/** Has the system report a change of network. */
export function reportNetwork(connected: boolean): void {
  isConnected = connected;
  ExpoNetwork.emit('onNetworkStateChanged', { isConnected });
}
