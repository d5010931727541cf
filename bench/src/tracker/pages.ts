// Two deployments each have one project, one with ten times the tasks of the other. They take turns to serve a page of
// 20 tasks with their assignees, over HTTP, one request at a time. The titles must be those that the page should have.
// The pages of tables and indexes that Postgres touches are counted too, since that figure has no noise.
import { deepStrictEqual, ok } from 'node:assert';
import type { Run } from '../harness/run.ts';
import { forSides, interleave, mapSides, timed } from '../harness/sampling.ts';
import { atMost, compare, figure, type Row } from '../harness/table.ts';
import { type Deployment, deploy } from './deployment.ts';

const PAGE = `query Page($id: ID!, $after: String, $filter: TaskFilter) {
  project(id: $id) {
    tasks(first: 20, after: $after, filter: $filter) {
      edges { cursor node { id title completed dueDate commentCount assignee { id name } } }
      pageInfo { endCursor hasNextPage }
    }
  }
}`;

interface Page {
  readonly tasks: { readonly edges: { cursor: string; node: { title: string } }[] };
}

interface Project extends Deployment {
  readonly id: string;
  readonly size: number;
  /** The cursor of the task halfway down the list. */
  readonly middle: string;
}

/** A page's variables, and its tasks: every `step`th number down from `from`. */
type Request = (project: Project) => { variables: object; from: number; step: number };

const REQUESTS: Record<string, Request> = {
  'The first page': ({ size }) => ({ variables: {}, from: size, step: 1 }),
  'A page halfway down': ({ size, middle }) => ({ variables: { after: middle }, from: size / 2 - 1, step: 1 }),
  'Completed, halfway down': ({ size, middle }) => {
    return { variables: { after: middle, filter: { completed: true } }, from: size / 2 - 2, step: 2 };
  },
  'By assignee, halfway down': ({ size, middle, owner }) => {
    return { variables: { after: middle, filter: { assigneeId: owner.id } }, from: size / 2 - 10, step: 10 };
  },
};

async function projectWith(run: Run, size: number): Promise<Project> {
  const deployment = await deploy(run);
  const { postgres, owner } = deployment;
  const id = await owner.createProject();

  // Indexes are built several times faster after the rows than with them.
  const indexes = await postgres.query<{ name: string; definition: string }>(
    "select indexname as name, indexdef as definition from pg_indexes where indexname like 'tasks_by_%'",
  );
  for (const { name } of indexes) await postgres.query(`drop index ${name}`);
  // For sessions from now on. As a replica, Postgres does not check each row's foreign keys.
  await postgres.query('alter role tracker set session_replication_role = replica');
  await postgres.query("alter role tracker set maintenance_work_mem = '512MB'");
  await postgres.query(
    `insert into tasks (project_id, assignee_id, title, completed, created_at)
     select $1, case when n % 10 = 0 then $2::uuid end, 'Task ' || n, n % 2 = 0, now() - ($3 - n) * interval '1 second'
     from generate_series(1, $3) n`,
    [id, owner.id, size],
  );
  await Promise.all(indexes.map(({ definition }) => postgres.query(definition)));
  await postgres.query('alter role tracker reset all');
  await postgres.query('vacuum analyze');
  await postgres.query('checkpoint');

  const { tasks } = await owner.get<Page>(PAGE, { id, filter: { search: String(size / 2) } });
  const middle = tasks.edges.find(({ node }) => node.title === `Task ${size / 2}`)?.cursor;
  ok(middle, 'A search did not find the task in the middle.');
  return { ...deployment, id, size, middle };
}

async function fetchPage(project: Project, request: Request): Promise<number> {
  const { variables, from, step } = request(project);
  const { ms, value } = await timed(() => project.owner.get<Page>(PAGE, { id: project.id, ...variables }));
  deepStrictEqual(
    value.tasks.edges.map(({ node }) => node.title),
    Array.from({ length: 20 }, (_, index) => `Task ${from - index * step}`),
  );
  return ms;
}

/** What a page costs in a large project, and in one ten times as large. */
export async function pages(run: Run): Promise<Row[]> {
  const [small, large] = run.quick ? [1000, 10_000] : [100_000, 1_000_000];
  const sizes = Object.fromEntries([small, large].map((size) => [`${figure(size)} tasks`, size]));
  const projects = await forSides(sizes, (size) => projectWith(run, size));
  const targets = { [`${figure(large)} tasks`]: atMost(1.5) };

  const rows: Row[] = [];
  for (const [work, request] of Object.entries(REQUESTS)) {
    const plan = run.quick ? { rounds: 3 } : { warmUp: 50, rounds: 101 };
    const times = await interleave(projects, plan, (project) => fetchPage(project, request));
    const costs = await forSides(projects, (project) => project.postgres.measure(() => fetchPage(project, request)));
    const touched = mapSides(costs, (cost) => [cost.pages]);
    rows.push(...compare(work, 'ms', times, targets), ...compare(work, 'disk pages', touched, targets));
  }
  return rows;
}
