import { ok } from 'node:assert';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { serveServer } from '../commands.ts';
import { lookups } from '../database.ts';
import { startGraphloom } from '../graphloom-app.ts';

const SCRAPE_MS = 1000;

/** Gives its figures on demand, as the Prometheus exporter does. Without a reader, the SDK would record nothing. */
class ScrapedReader extends MetricReader {
  protected async onForceFlush(): Promise<void> {}
  protected async onShutdown(): Promise<void> {}
}

const reader = new ScrapedReader();

setInterval(async () => {
  const { resourceMetrics } = await reader.collect();
  const names = resourceMetrics.scopeMetrics.flatMap(({ metrics }) => metrics.map(({ descriptor }) => descriptor.name));
  ok(lookups.projects < 100 || names.includes('gql.query'), 'The server has answered, but recorded no metrics.');
}, SCRAPE_MS);

const provider = new MeterProvider({ readers: [reader] });
serveServer(() => startGraphloom(provider));
