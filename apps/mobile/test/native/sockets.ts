import { DeviceEventEmitter } from 'react-native';

/** One of the device's sockets, as its server sees it. */
export interface Socket {
  status: 'connecting' | 'open' | 'closed';
  readonly received: { type: string; id?: string; payload?: Record<string, unknown> }[];
  accept(): void;
  say(message: object): void;
}

/** Every socket that the app has asked for, by id. */
export const sockets = new Map<number, Socket>();

/** The native half of `WebSocket`. As on Android, `close` knows only the sockets that are open. */
export const WebSocketModule = {
  connect(_url: string, _protocols: string[], _options: object, id: number): void {
    const socket: Socket = {
      status: 'connecting',
      received: [],
      accept() {
        socket.status = 'open';
        DeviceEventEmitter.emit('websocketOpen', { id, protocol: 'graphql-transport-ws' });
      },
      say: (message) =>
        DeviceEventEmitter.emit('websocketMessage', { id, type: 'text', data: JSON.stringify(message) }),
    };
    sockets.set(id, socket);
  },
  send: (text: string, id: number) => sockets.get(id)?.received.push(JSON.parse(text)),
  close(_code: number, _reason: string, id: number): void {
    const socket = sockets.get(id);
    if (socket?.status === 'open') socket.status = 'closed';
  },
};
