import type { Operation } from '../../model/documents.ts';
import { block, lines, list } from './code.ts';
import type { Module } from './module.ts';
import { typeCase } from './names.ts';
import type { Project } from './project.ts';

/** What a hook's module calls the things of its operation. Each is imported on first use, under a name that no other has. */
export interface HookParts {
  readonly operation: Operation;
  readonly module: Module;
  readonly result: () => string;
  readonly variables: () => string;
  readonly unmasked: () => string;
  /** `options`, with a `?` if the operation has no required variable. */
  readonly options: string;
}

/** How a target writes one hook. */
export interface Hook {
  readonly generics?: string;
  readonly parameters: readonly string[];
  readonly returns: string;
  /** The hook that it calls, and what that gets after the document. */
  readonly calls: string;
  readonly args: readonly string[];
}

/** Writes a hook for each operation, and exports it from `entry`. Each has a module, so that bundles still split by route. */
export function addOperationHooks(project: Project, entry: string, hookOf: (parts: HookParts) => Hook): void {
  for (const operation of project.model.documents.operations) {
    const { id, kind, variables } = operation;
    const names = project.names.definition(id);
    const name = project.names.claim(`use${typeCase(operation.name + typeCase(kind))}`);
    const module = project.module(project.names.claimFile('hooks', operation.name));
    const isRequired = variables.some(({ type, defaultValue }) => !type.nullable && !defaultValue);
    const {
      generics = '',
      parameters,
      returns,
      calls,
      args,
    } = hookOf({
      operation,
      module,
      result: () => module.type(names.file, names.result, 'Data'),
      variables: () => module.type(names.file, names.variables, 'Variables'),
      unmasked: () => module.type(names.file, names.unmasked, 'Unmasked'),
      options: isRequired ? 'options' : 'options?',
    });
    module.add(
      lines(
        `/** The hook of \`${kind} ${operation.name}\`. */`,
        block(`${list(`export function ${name}${generics}(`, parameters, ')')}: ${returns} {`, [
          `return ${calls}(${[module.value(names.file, names.document), ...args].join(', ')});`,
        ]),
      ),
    );
    project.module(entry).reexport(module.path, [name]);
  }
}
