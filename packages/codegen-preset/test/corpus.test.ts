import { createHash } from 'node:crypto';
import { buildClientSchema, buildSchema, getIntrospectionQuery, parse, validate } from 'graphql';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { take, toPromise } from 'wonka';
import { corpora, noCorpus, sampleVariables } from './support/corpus.ts';
import { sandbox } from './support/sandbox.ts';
import { recordingFetch, serve } from './support/serve.ts';

const operationsOf = (module) => Object.values(module).filter((value) => value?.hash ?? value?.info?.hash);

describe.skipIf(noCorpus).each(corpora)('$name', ({ inputs }) => {
  let box;
  let server;
  let schema;
  let manifest;

  beforeAll(async () => {
    box = sandbox();
    for (const target of ['web', 'mobile', 'sdk']) await box.generate(target, inputs);
    server = await box.load('server', { schema: inputs.schema });
    schema = buildSchema((await box.import('server/type-defs.ts')).typeDefs);
    manifest = box.manifest('mobile');
  });

  test('every target compiles under the strictest flags', async () => {
    expect(await box.typecheck()).toBe('');
  });

  test('every persisted operation is valid, and is named by its hash', () => {
    expect(box.read('web/persisted-documents.json')).toBe(box.read('mobile/persisted-documents.json'));
    for (const [hash, text] of Object.entries(manifest)) {
      expect(createHash('sha256').update(text).digest('hex')).toBe(hash);
      expect(validate(schema, parse(text))).toEqual([]);
    }
  });

  test('the whole schema can be introspected within the default limits', async () => {
    const { post } = await serve(server, { mocks: true });
    const { data, errors } = await post(getIntrospectionQuery({ inputValueDeprecation: true }));
    expect(errors).toBeUndefined();
    expect(Object.keys(buildClientSchema(data).getTypeMap()).sort()).toEqual(Object.keys(schema.getTypeMap()).sort());
  });

  test('every query and mutation runs against mocks, and each query reads back as the server answered', async () => {
    const { url } = await serve(server, { mocks: true });
    const mobile = await box.import('mobile/index.ts');
    const fetch = recordingFetch();
    const client = mobile.createClient({ url, fetch });
    const operations = operationsOf(mobile);
    expect(operations).toHaveLength(Object.keys(manifest).length);

    for (const operation of operations.filter(({ kind }) => kind !== 'subscription')) {
      const variables = sampleVariables(schema, manifest[operation.hash]);
      const { data, error } = await (operation.kind === 'query'
        ? client.query(operation, variables, { fetchPolicy: 'network-only' })
        : client.mutate(operation, variables));
      expect(error, operation.name).toBeUndefined();
      expect(data, operation.name).toBeDefined();

      const { request, response } = fetch.exchanges.pop();
      expect(request.query).toBe(manifest[operation.hash]);
      if (operation.kind === 'query') {
        expect(client.cache.readQuery(operation, variables), operation.name).toStrictEqual(response.data);
      }
    }
  });

  test("from the schema alone, every automatic operation of the SDK is valid and runs within the server's limits", async () => {
    const alone = await sandbox().generate('sdk', { schema: inputs.schema });
    expect(Object.values(alone.tree('sdk')).join('').length).toBeLessThan(5_000_000);
    const texts = Object.values(alone.manifest('sdk'));
    const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
    expect(texts).toHaveLength(roots.flatMap((root) => Object.keys(root?.getFields() ?? {})).length);

    const { url } = await serve(server, { mocks: true });
    const client = (await alone.import('sdk/client.ts')).createClient({ url });
    for (const text of texts) {
      const [{ operation, selectionSet }] = parse(text).definitions;
      const field = selectionSet.selections[0].name.value;
      expect(text).not.toMatch(/fragment |\n/);
      const called = client[operation === 'query' ? 'queries' : `${operation}s`][field](sampleVariables(schema, text));
      expect(
        operation === 'subscription' ? (await called[Symbol.asyncIterator]().next()).value : await called,
      ).toHaveProperty(field);
    }
  });

  test('every operation runs through the web client, which reads each query back and warns of nothing', async () => {
    const { url } = await serve(server, { mocks: true });
    const web = await box.import('web/index.ts');
    const fetch = recordingFetch();
    const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
    const client = web.createClient({ url, fetch });

    expect(operationsOf(web)).toHaveLength(Object.keys(manifest).length);
    for (const document of operationsOf(web)) {
      const { kind, name, hash } = document.info;
      const variables = sampleVariables(schema, manifest[hash]);
      const { data, error } = await toPromise(
        take(1)(client[kind](document, variables, { requestPolicy: 'network-only' })),
      );
      expect({ name, error }).toEqual({ name, error: undefined });
      if (kind === 'query')
        expect(client.readQuery(document, variables).data, name).toEqual(fetch.exchanges.pop().response.data);
      else expect(data, name).toBeDefined();
    }
    expect(complaints.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });
});
