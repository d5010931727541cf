const { SERVER_HOST, SERVER_PORT, CORS_ORIGINS, LOG_LEVEL } = process.env;

/** What the environment says, with defaults for development. */
export const settings = {
  host: SERVER_HOST || '127.0.0.1',
  port: Number(SERVER_PORT || 4000),
  /** The other origins whose pages may call the API. `pnpm dev` names the mobile app's web build. */
  corsOrigins: CORS_ORIGINS ? CORS_ORIGINS.split(',') : [],
  logLevel: LOG_LEVEL || 'warn',
};
