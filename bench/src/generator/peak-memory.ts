// Preloaded into a command, which then ends by printing the most memory that it and its threads have held.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => writeSync(2, `\nPeak: ${process.resourceUsage().maxRSS} KiB\n`));
