// Runs `graphloom generate` cold on Saleor's operations, and on ten times as many: each copy has its own names for
// operations and fragments, and its own alias in each, so that no two texts are alike. The schema stays the same, and
// its fixed cost could hide a steeper curve, so the run at five times shows whether the later copies cost more.
import { strictEqual } from 'node:assert';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  type ExecutableDefinitionNode,
  type FieldNode,
  type FragmentSpreadNode,
  Kind,
  parse,
  print,
  visit,
} from 'graphql';
import type { Benchmark, Run } from '../harness/run.ts';
import { forSides, interleave, pluck } from '../harness/sampling.ts';
import { atMost, compare } from '../harness/table.ts';
import { coldRun } from './cold-run.ts';
import { copyProject, generatedOperations, operationNames, readTree } from './project.ts';

const COPIES = { 'The operations once': 1, 'Five times': 5, 'Ten times': 10 };

function copyOf(text: string, copy: number): string {
  const marker: FieldNode = {
    kind: Kind.FIELD,
    alias: { kind: Kind.NAME, value: `copy${copy}` },
    name: { kind: Kind.NAME, value: '__typename' },
  };
  function rename<Node extends ExecutableDefinitionNode | FragmentSpreadNode>(node: Node): Node {
    return { ...node, name: { kind: Kind.NAME, value: `${node.name?.value}Copy${copy}` } };
  }
  function redefine(node: ExecutableDefinitionNode): ExecutableDefinitionNode {
    // A subscription may have only one root field.
    if (node.kind === Kind.OPERATION_DEFINITION && node.operation === 'subscription') return rename(node);
    const selections = [...node.selectionSet.selections, marker];
    return rename({ ...node, selectionSet: { ...node.selectionSet, selections } });
  }
  return print(
    visit(parse(text), { OperationDefinition: redefine, FragmentDefinition: redefine, FragmentSpread: rename }),
  );
}

async function multipliedProject(run: Run, copies: number): Promise<{ folder: string; operations: number }> {
  const { folder } = await copyProject(run);
  const originals = await readTree(join(folder, 'operations'));
  for (let copy = 2; copy <= copies; copy++) {
    for (const [path, text] of originals) {
      const file = join(folder, 'operations', `copy-${copy}`, path);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, copyOf(text, copy));
    }
  }
  return { folder, operations: operationNames(originals.values()).length * copies };
}

/** How the generator's time and memory grow with the number of operations. */
export const scale: Benchmark = async (run) => {
  const projects = await forSides(COPIES, (copies) => multipliedProject(run, copies));
  const samples = await interleave(projects, { rounds: run.quick ? 1 : 2 }, async ({ folder, operations }) => {
    const sample = await coldRun(run, folder, 'graphloom');
    for (const client of ['web', 'mobile']) strictEqual((await generatedOperations(folder, client)).length, operations);
    return sample;
  });
  const targets = { 'Five times': atMost(5), 'Ten times': atMost(10) };
  return [
    ...compare('graphloom generate', 'ms', pluck(samples, 'ms'), targets),
    ...compare('Peak memory', 'MB', pluck(samples, 'peak'), targets),
  ];
};
