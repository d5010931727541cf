import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { type Ports, readPorts, untilListening } from './ports.ts';

const TURBO = createRequire(import.meta.url).resolve('turbo/bin/turbo');

/** Starts Turbo's `dev` task with the apps pointed at each other, and prints their addresses once they answer. */
function startApps(ports: Ports): void {
  const api = `http://127.0.0.1:${ports.SERVER_PORT}/graphql`;
  const web = `http://127.0.0.1:${ports.WEB_PORT}`;
  const mobile = `http://localhost:${ports.MOBILE_PORT}`;

  const turbo = spawn(process.execPath, [TURBO, 'run', 'dev', '--output-logs=new-only'], {
    stdio: 'inherit',
    env: {
      CORS_ORIGINS: `${mobile},http://127.0.0.1:${ports.MOBILE_PORT}`,
      EXPO_PUBLIC_API_URL: api,
      // Otherwise pnpm reports each task that Ctrl-C stops as a failure. Turbo reports the real ones.
      npm_config_reporter: 'silent',
      // Otherwise Expo downloads a desktop debugger as it starts.
      EXPO_UNSTABLE_HEADLESS: '1',
      ...process.env,
      RCT_METRO_PORT: String(ports.MOBILE_PORT),
      TURBO_TELEMETRY_DISABLED: '1',
    },
  });

  let stopping = false;
  // Ctrl-C reaches Turbo from the terminal. This process stays until Turbo has stopped the apps.
  process.on('SIGINT', () => {
    stopping = true;
  });
  process.on('SIGTERM', () => {
    stopping = true;
    turbo.kill('SIGTERM');
  });
  turbo.on('exit', (code) => {
    process.exitCode = stopping ? 0 : (code ?? 1);
  });

  void untilListening(ports).then(() => {
    console.log(
      `\nMy Product is running. Ctrl-C stops it.\n\n  Web     ${web}\n  Mobile  ${mobile}\n  API     ${api}\n`,
    );
  });
}

const { ports, problems } = await readPorts(process.env);
if (problems.length === 0) {
  startApps(ports);
} else {
  console.error(problems.join('\n'));
  process.exitCode = 1;
}
