import { serveServer } from '../commands.ts';
import { startGraphloom } from '../graphloom-app.ts';

serveServer(startGraphloom);
