# The tracker's API. The workspace tests run the `pnpm` steps after the install as they stand here.
FROM node:22-bookworm-slim AS build
WORKDIR /repo
COPY package.json .
RUN npm install --global "$(node --print 'require("./package.json").packageManager')"
COPY . .
RUN pnpm install --frozen-lockfile
RUN pnpm build --filter=@graphloom/server
RUN pnpm --filter=@graphloom/server deploy --legacy --prod /app

FROM node:22-bookworm-slim
ENV NODE_ENV=production SERVER_HOST=0.0.0.0 DATA_DIR=/data
WORKDIR /app
COPY --from=build /app .
RUN install --directory --owner=node --group=node /data
USER node
EXPOSE 4000
HEALTHCHECK --start-period=30s CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.SERVER_PORT || 4000}/readyz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "dist/main.js"]
