import { randomUUID } from 'node:crypto';
import type { WakeUps } from '../generated/index.ts';
import type { RedisConnections } from '../operations/redis.ts';

const CHANNEL = 'tracker:changes';

/** Wake-ups that can say whether they are arriving. */
export interface RedisWakeUps extends WakeUps {
  isListening(): boolean;
}

/** Tells the other instances to read the log. Redis keeps no message for later, so one that is lost waits for a poll. */
export function redisWakeUps({ commands, subscriber }: RedisConnections): RedisWakeUps {
  const self = randomUUID();
  let isListening = false;
  return {
    isListening: () => isListening,
    publish: () => commands.publish(CHANNEL, self),
    async subscribe(wake) {
      async function listen(): Promise<void> {
        try {
          await subscriber.subscribe(CHANNEL);
          isListening = true;
          wake();
        } catch {
          subscriber.disconnect(true);
        }
      }
      subscriber.on('ready', listen);
      subscriber.on('close', () => {
        isListening = false;
      });
      subscriber.on('message', (_channel, sender) => sender !== self && wake());
      if (subscriber.status === 'ready') await listen();
    },
  };
}
