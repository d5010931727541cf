import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

const DEFAULTS = { SERVER_PORT: 4000, WEB_PORT: 5173, MOBILE_PORT: 8081 };
const POLL_MS = 200;

/** The port of each app, by the variable that sets it. */
export type Ports = typeof DEFAULTS;

/** The ports that an environment asks for, and a sentence for each one that cannot be used. */
export async function readPorts(env: NodeJS.ProcessEnv): Promise<{ ports: Ports; problems: string[] }> {
  const ports = { ...DEFAULTS };
  const problems: string[] = [];
  const claimed = new Map<number, string>();

  for (const name of Object.keys(ports) as (keyof Ports)[]) {
    const port = Number(env[name] || DEFAULTS[name]);
    if (!Number.isInteger(port) || port < 1 || port > 65535) {
      problems.push(`${name} is "${env[name]}". Set it to a port number, from 1 to 65535.`);
    } else if (claimed.has(port)) {
      problems.push(`${claimed.get(port)} and ${name} are both ${port}. Set one of them to another port.`);
    } else if (await isListening(port)) {
      problems.push(`Port ${port} is in use. Set ${name} to a free one.`);
    }
    ports[name] = port;
    claimed.set(port, name);
  }
  return { ports, problems };
}

/** Resolves once every port accepts connections. It does not keep the process alive between tries. */
export async function untilListening(ports: Ports): Promise<void> {
  for (const port of Object.values(ports)) {
    while (!(await isListening(port))) await delay(POLL_MS, undefined, { ref: false });
  }
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
