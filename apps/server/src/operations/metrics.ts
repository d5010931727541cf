import { createHash, timingSafeEqual } from 'node:crypto';
import { PrometheusExporter, PrometheusSerializer } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import type { FastifyInstance } from 'fastify';
import type { Rooms } from '../events/rooms.ts';
import type { Settings } from '../settings.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Serves `/metrics` to Prometheus, and gives the provider that feeds it. Production has it only behind a token. */
export function addMetrics(app: FastifyInstance, settings: Settings, rooms: Rooms): MeterProvider | undefined {
  const token = settings.METRICS_TOKEN;
  if (settings.NODE_ENV === 'production' && !token) return undefined;

  const reader = new PrometheusExporter({ preventServerStart: true });
  const provider = new MeterProvider({ readers: [reader] });
  const meter = provider.getMeter('tracker');
  const gauge = (name: string, description: string, read: () => number): void =>
    meter.createObservableGauge(name, { description }).addCallback((result) => result.observe(read()));
  gauge('tracker.subscribers', 'Open subscriptions', () => rooms.size);
  gauge('process.resident_memory_bytes', 'Resident memory', () => process.memoryUsage.rss());
  gauge('nodejs.heap_used_bytes', 'JavaScript heap in use', () => process.memoryUsage().heapUsed);

  app.get('/metrics', { logLevel: 'warn' }, async ({ headers: { authorization = '' } }, reply) => {
    if (token && !timingSafeEqual(digest(authorization), digest(`Bearer ${token}`))) {
      return reply.code(401).send('Send METRICS_TOKEN as a bearer token.');
    }
    const { resourceMetrics } = await reader.collect();
    return reply.type('text/plain; version=0.0.4').send(new PrometheusSerializer().serialize(resourceMetrics));
  });
  app.addHook('onClose', () => provider.shutdown());
  return provider;
}
