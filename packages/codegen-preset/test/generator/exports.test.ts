// Users' programs import these names, so a release may add to the lists but never take from them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-root.ts';
import { project } from '../support/sandbox.ts';

const SCHEMA = `scalar Upload type Note @repository @key(fields: "id") { id: ID! }
  type Query { note: Note } type Mutation { attach(file: Upload!): Note } type Subscription { saved: Note }`;

const NETWORK = 'ClientError ClientOptions ErrorCode Link Scalars authLink createClient retryLink';
const OFFLINE = `${NETWORK} FragmentType OutboxEntry ResultOf Storage VariablesOf graphql indexedDbStorage memoryStorage temporaryId`;
const HOOKS = 'useFragment useOutbox usePagination';

const DOCS = join(PACKAGE_ROOT, '../../docs');
const manual = readdirSync(DOCS)
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(join(DOCS, name), 'utf8'))
  .join();

test.each([
  [
    'server',
    'index.ts',
    `ApiError AppService Authorize Context ErrorCode IdempotencyStore Page Repository Scalars ServerOptions Services Upload
    OwnErrorCodes ChangeLog EntityChange LoggedChange WakeUps changeLogTable drizzleChangeLog followChanges logChange
    createNoteRepository createTestClient drizzleIdempotencyStore graphqlPlugin mocked`,
  ],
  ['web', 'index.ts', `${OFFLINE} ${HOOKS} WebCache closeClient createExchanges errorCode outboxOf`],
  ['mobile', 'index.ts', `${OFFLINE} Cache Client FetchPolicy Result Updater sqliteStorage`],
  ['mobile', 'runtime/mobile/react/index.ts', `${HOOKS} ClientProvider useClient useMutation useQuery useSubscription`],
  ['web', 'devtools.ts', 'DevPanel'],
  ['mobile', 'devtools.ts', 'DevPanel'],
  ['mobile', 'port.ts', 'RemoteClient connectClient serveClient'],
  [
    'sdk',
    'index.ts',
    `${NETWORK} CallOptions Client FieldName ResponseStore TypeName axiosFetch buildEntities buildMutation buildQuery
    buildSubscription isStale`,
  ],
])("the %s target's %s exports what it has promised, and the manual names it", async (target, file, promised) => {
  if (target === 'web' && file === 'index.ts') promised += ' Cache Updater';
  if (promised.includes('FragmentType')) promised += ' makeFragmentData';
  if (target === 'sdk') promised += ' ResultOf VariablesOf graphql';
  if (promised.includes('FragmentType'))
    promised +=
      ' autoRefetch cacheOf editEntry expire modify onOutcome preload refetch retryAll setFocused watchFragment';
  if (promised.includes('useFragment'))
    promised += ' useAutoRefetch useCachedFragment usePaginationFragment useSuspenseQuery';
  if (promised.includes('createExchanges')) promised += ' serverRendering';
  if (target === 'sdk') promised += ' extensionsOf raw';
  const box = await project(SCHEMA).generate(target);
  const names = parseSync(file, box.read(`${target}/${file}`))
    .module.staticExports.flatMap(({ entries }) => entries)
    .filter(({ moduleRequest }) => !moduleRequest?.value.includes('/operations/'))
    .flatMap(({ exportName }) => exportName.name ?? []);
  expect(names.sort()).toEqual(promised.split(/\s+/).sort());
  const own = names.filter((name) => !/App|Note/.test(name));
  expect(own.filter((name) => !new RegExp(`\`[^\`\n]*\\b${name}\\b[^\`\n]*\``).test(manual))).toEqual([]);
});
