import { randomUUID } from 'node:crypto';
import cookie from '@fastify/cookie';
import cors from '@fastify/cors';
import fastify, { type FastifyInstance, type FastifyRequest } from 'fastify';
import { attachmentsService } from './attachments/attachments-service.ts';
import { addDownloadRoute } from './attachments/download-route.ts';
import { commentsService } from './comments/comments-service.ts';
import type { AppContext } from './context.ts';
import type { Connection } from './database/database.ts';
import { asUnavailable } from './database/database-errors.ts';
import { createStore } from './database/store.ts';
import { transactionIn } from './database/transaction.ts';
import { eventsService } from './events/events-service.ts';
import { Rooms } from './events/rooms.ts';
import { graphqlPlugin } from './generated/index.ts';
import { idempotency } from './idempotency/idempotency.ts';
import { membersService } from './members/members-service.ts';
import { addHealthRoutes } from './operations/health-routes.ts';
import { answerNotFound, serializers } from './operations/logs.ts';
import { addMetrics } from './operations/metrics.ts';
import { schedulePruning } from './operations/pruning.ts';
import { createRateLimits } from './operations/rate-limits.ts';
import { connectRedis } from './operations/redis.ts';
import { drainOnClose } from './operations/shutdown.ts';
import { projectsService } from './projects/projects-service.ts';
import { scalars } from './scalars.ts';
import { authorize, type Caller, identify } from './sessions/caller.ts';
import { preparePasswords } from './sessions/credentials.ts';
import { sessionsService } from './sessions/sessions-service.ts';
import type { Settings } from './settings.ts';
import { changeLogIn, NARROW_FIELDS } from './sync/change-log.ts';
import { redisWakeUps } from './sync/wake-ups.ts';
import { tasksService } from './tasks/tasks-service.ts';
import { readManifest } from './trusted-documents.ts';

/** Time enough to send an attachment over a slow connection. */
const REQUEST_TIMEOUT_MS = 300_000;

/** The tracker's API, not yet listening. Closing it leaves the database open. */
export async function buildApp(connection: Connection, settings: Settings): Promise<FastifyInstance> {
  const trustedDocuments = await Promise.all(settings.TRUSTED_DOCUMENTS.map(readManifest));
  const app = fastify({
    logger: { level: settings.LOG_LEVEL, serializers },
    genReqId: () => randomUUID(),
    requestTimeout: REQUEST_TIMEOUT_MS,
    trustProxy: settings.TRUSTED_PROXIES.length > 0 && settings.TRUSTED_PROXIES,
  });

  const store = createStore(connection.db);
  const redis = settings.REDIS_URL ? await connectRedis(app, settings.REDIS_URL) : undefined;
  const log = changeLogIn(store.db, settings);
  const wakeUps = redis && redisWakeUps(redis);
  const rooms = new Rooms(app, store);
  const rateLimits = createRateLimits(settings, redis?.commands);
  const admit = async (request: FastifyRequest): Promise<Caller> => {
    const caller = await identify(request, store, settings);
    await rateLimits.request(caller.session?.user.id ?? request.ip);
    return caller;
  };
  const contextOf = (caller: Caller): AppContext => ({
    caller,
    store,
    afterCommit: [],
    passwords: new Map(),
    rooms,
    rateLimits,
    settings,
  });

  drainOnClose(app);
  const meterProvider = addMetrics(app, settings, rooms);
  // Without credentials: a page on another origin signs in with a bearer token, and never with the cookie.
  await app.register(cors, {
    origin: settings.CORS_ORIGINS,
    maxAge: 3600,
    exposedHeaders: ['content-disposition', 'retry-after'],
  });
  await app.register(cookie, { hook: false });
  await app.register(graphqlPlugin, {
    services: {
      attachments: attachmentsService,
      comments: commentsService,
      events: eventsService,
      members: membersService,
      projects: projectsService,
      sessions: sessionsService,
      tasks: tasksService,
    },
    context: (request) => admit(request).then(contextOf),
    sync: {
      log,
      ...(wakeUps && { wakeUps }),
      narrow: NARROW_FIELDS,
      user: ({ caller }) => caller.session?.user.id,
      // Other people's changes do not count against a user's rate limit.
      context: (request) => identify(request, store, settings).then(contextOf),
    },
    scalars,
    authorize,
    idempotency,
    transaction: transactionIn(connection, preparePasswords),
    mapError: asUnavailable,
    limits: { cost: 100_000, uploadBytes: settings.UPLOAD_MEGABYTES * 2 ** 20 },
    trustedDocuments,
    enforceTrustedDocuments: settings.ENFORCE_TRUSTED_DOCUMENTS,
    telemetry: meterProvider ? { meterProvider } : {},
    production: settings.NODE_ENV === 'production',
  });
  addDownloadRoute(app, store, admit);
  addHealthRoutes(app, store.db, wakeUps);
  app.setNotFoundHandler(answerNotFound);
  schedulePruning(app, store.db, log, settings);
  return app;
}
