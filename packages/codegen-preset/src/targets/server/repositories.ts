import { block, lines, quote } from '../typescript/code.ts';
import type { Project } from '../typescript/project.ts';
import { namedType } from '../typescript/type-refs.ts';

const FILE = 'repositories.ts';
const REPOSITORY = 'runtime/server/drizzle/repository.ts';
const DATABASE = 'runtime/server/drizzle/database.ts';

/** Writes `createTaskRepository(db, table)` for each type with `@repository`. Only then does the output need Drizzle. */
export function addRepositories(project: Project): void {
  const names = [...project.model.schema.types.values()].flatMap((type) => {
    if (type.kind !== 'object' || !type.repository) return [];
    const module = project.module(FILE);
    const name = project.names.claim(`create${project.names.type(type.name)}Repository`);
    const key = quote(type.identity[0] ?? 'id');
    const model = project.options.mappers.has(type.name) ? `, ${namedType(project, module, type.name, 'output')}` : '';
    const head = block(
      `export function ${name}<Table extends ${module.type(REPOSITORY, 'TableOf')}<${key}${model}>>(`,
      [`db: ${module.type(DATABASE, 'Database')},`, 'table: Table,'],
      `): ${module.type(REPOSITORY, 'Repository')}<Table> {`,
    );
    module.add(
      lines(
        `/** Reads and writes the table of ${type.name}, in a database or a transaction. */`,
        block(head, [`return ${module.value(REPOSITORY, 'createRepository')}(db, table, ${key});`]),
      ),
    );
    return name;
  });
  if (names.length === 0) return;

  project.module('index.ts').reexport(FILE, names);
  project.expose(REPOSITORY, ['type Repository']);
  project.expose('runtime/server/drizzle/paging.ts', ['type Page']);
  project.expose('runtime/server/drizzle/idempotency-store.ts', ['drizzleIdempotencyStore']);
}
