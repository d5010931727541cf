// Generates server, web and mobile code for Saleor's dashboard from one config, in a new process and into empty folders.
// The peers are client-preset for each client, and typescript with typescript-resolvers for the server, which gets no
// documents on either side. Every run must give each client every operation, and the server every object type; and
// Graphloom must write the same bytes under both commands.
import { deepStrictEqual, ok } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Kind } from 'graphql';
import type { Benchmark } from '../harness/run.ts';
import { interleave, pluck, type Sides } from '../harness/sampling.ts';
import { atLeast, compare, within } from '../harness/table.ts';
import { coldRun, type GENERATORS } from './cold-run.ts';
import { copyProject, definitionsOf, generatedOperations, operationNames, readTree } from './project.ts';

const OWN = 'graphloom generate';
const PRESET = 'Graphloom under graphql-codegen';
const PEERS = 'client-preset and typescript-resolvers';
const SIDES: Sides<keyof typeof GENERATORS> = { [OWN]: 'graphloom', [PRESET]: 'preset', [PEERS]: 'peers' };

const PEER_OPERATION = /"operation":"\w+","name":\{"kind":"Name","value":"(\w+)"/g;

async function operationsOf(folder: string, client: string, generator: string): Promise<string[]> {
  if (generator !== 'peers') return operationNames(await generatedOperations(folder, client));
  const code = await readFile(join(folder, 'out', client, 'graphql.ts'), 'utf8');
  return [...code.matchAll(PEER_OPERATION)].map(([, name]) => name as string).sort();
}

/** A whole run of the generator against GraphQL Code Generator's own plugins. */
export const generate: Benchmark = async (run) => {
  const { folder, name } = await copyProject(run);
  const operations = operationNames((await readTree(join(folder, 'operations'))).values());
  const types = definitionsOf((await readTree(join(folder, 'schema'))).values()).flatMap((node) =>
    node.kind === Kind.OBJECT_TYPE_DEFINITION && !node.name.value.startsWith('_') ? [node.name.value] : [],
  );
  let firstOutput: Map<string, string> | undefined;

  const samples = await interleave(SIDES, { rounds: run.quick ? 1 : 9 }, async (generator, side) => {
    const sample = await coldRun(run, folder, generator);
    for (const client of ['web', 'mobile']) deepStrictEqual(await operationsOf(folder, client, generator), operations);
    const serverCode = [...(await readTree(join(folder, 'out/server'))).values()].join('\n');
    const resolved = new Set(serverCode.match(/(?<=^ {2})\w+(?=\??: )/gm));
    deepStrictEqual(
      types.filter((type) => !resolved.has(type)),
      [],
      `${side} left types out of the resolver map.`,
    );

    if (generator !== 'peers') {
      const output = await readTree(join(folder, 'out'));
      firstOutput ??= output;
      ok(isDeepStrictEqual(output, firstOutput), `${side} wrote other files than Graphloom's first run.`);
    }
    return sample;
  });

  const times = pluck(samples, 'ms');
  const againstPeers = (side: string): Sides<number[]> => ({ [side]: times[side] ?? [], [PEERS]: times[PEERS] ?? [] });
  return [
    ...compare(`${name}, own command`, 'ms', againstPeers(OWN), { [PEERS]: atLeast(3) }),
    ...compare(`${name}, as a preset`, 'ms', againstPeers(PRESET), { [PEERS]: atLeast(1.5) }),
    ...compare('Peak memory', 'MB', pluck(samples, 'peak'), { [OWN]: within(400, 'MB') }),
  ];
};
