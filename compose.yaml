name: tracker

services:
  server:
    build: .
    restart: unless-stopped
    # The server gives requests that have begun 20 seconds.
    stop_grace_period: 30s
    ports:
      - 127.0.0.1:4000:4000
    environment:
      SESSION_SECRET: ${SESSION_SECRET:?Set it in .env to the output of openssl rand -hex 32}
      DATABASE_URL: postgres://tracker:${POSTGRES_PASSWORD}@postgres/tracker
      REDIS_URL: redis://redis
      CORS_ORIGINS: ${CORS_ORIGINS:-}
      TRUSTED_PROXIES: ${TRUSTED_PROXIES:-}
      METRICS_TOKEN: ${METRICS_TOKEN:-}
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_started

  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: tracker
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env to the output of openssl rand -hex 32}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, which the image opens only once it has made the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tracker]
      interval: 2s
      retries: 30

  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    command: [redis-server, --save, ""]

volumes:
  postgres:
