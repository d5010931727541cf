import type { FastifyBaseLogger } from 'fastify';
import type { RedisConnections } from '../operations/redis.ts';
import { type EventBus, localBus, type Notice } from './event-bus.ts';

const CHANNEL = 'tracker:events';

/** A bus over Redis, which keeps no message for later. So whoever may have lost one says `MISSED`. */
export async function redisBus({ commands, subscriber }: RedisConnections, log: FastifyBaseLogger): Promise<EventBus> {
  const local = localBus();
  let isListening = false;
  let hasDropped = false;

  async function subscribe(): Promise<void> {
    await subscriber.subscribe(CHANNEL);
    isListening = true;
  }

  function publish(notice: Notice): void {
    commands.publish(CHANNEL, JSON.stringify(notice)).catch((error) => {
      log.warn({ err: error }, 'Cannot publish an event');
      hasDropped = true;
      // The others are told when the connection is next ready, so one that has only stalled is made anew.
      if (commands.status === 'ready') commands.disconnect(true);
    });
  }

  commands.on('ready', () => {
    if (!hasDropped) return;
    hasDropped = false;
    publish({ kind: 'MISSED' });
  });
  subscriber.on('ready', () => subscribe().catch(() => subscriber.disconnect(true)));
  subscriber.on('close', () => {
    isListening = false;
    local.publish({ kind: 'MISSED' });
  });
  subscriber.on('message', (_channel, message) => {
    try {
      local.publish(JSON.parse(message));
    } catch (error) {
      log.error({ err: error }, 'Cannot read an event');
    }
  });

  if (subscriber.status === 'ready') await subscribe();
  return { isListening: () => isListening, listen: local.listen, publish };
}
