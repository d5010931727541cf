import type { Readable, Writable } from 'node:stream';
import { Busboy, type BusboyFileStream, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy';
import { WriteStream as Spool } from 'fs-capacitor';
import { hasOwn, isPlainObject } from '../../common/keys.ts';
import { ApiError, withStatus } from '../core/errors.ts';
import type { Uploads } from '../core/facts.ts';
import { type Limits, limitError, timerFor } from '../core/limits.ts';

/** A file that a client is sending. Its name and type are the client's word, and nothing more. */
export interface Upload {
  /** It has no folder, whether after `/` or `\`, and no line break. */
  readonly filename: string;
  readonly mimetype: string;
  /** Its bytes, as they arrive. The stream fails once they pass the limit `uploadBytes`. */
  createReadStream(): Readable;
}

/** What a resolver gets for an `Upload`: it starts before the file has. */
export type PendingUpload = Promise<Upload>;

/** What stands for a file in a request's variables. As JSON it is empty, so no fingerprint depends on it. */
class Slot {
  #settle: ((file: Upload | Promise<never>) => void) | undefined;
  readonly #file: PendingUpload = new Promise((resolve) => {
    this.#settle = resolve;
  });

  get file(): PendingUpload {
    return this.#file;
  }

  settle(outcome: Upload | Error): void {
    // A resolver need not look at a file, and then its failure is nobody's business.
    this.#file.catch(() => {});
    this.#settle?.(outcome instanceof Error ? Promise.reject(outcome) : outcome);
    this.#settle = undefined;
  }
}

const malformed = (message: string): ApiError => new ApiError('BAD_REQUEST', `In the multipart request, ${message}`);

/** The GraphQL multipart request specification. Each file is spooled to disk, so they can be read in any order. */
export const uploads: Uploads = {
  read: (request, reply, limits) =>
    new Promise((resolve, reject) => {
      const parser = parserFor(request.headers as BusboyHeaders, limits);
      const spools: Spool[] = [];
      let operations: unknown;
      let slots = new Map<string, Slot>();

      // The operation's own time starts only once the request has ended.
      const silence = timerFor(limits.operationMs, () => stop(limitError(limits, 'operationMs')));

      // What is left of the body is read and dropped, so that the client gets to see the answer.
      function stop(error: Error): void {
        clearTimeout(silence);
        reject(error);
        for (const slot of slots.values()) slot.settle(error);
        for (const spool of spools) if (!spool.writableEnded) spool.destroy(error);
        request.raw.unpipe(parser).resume();
      }

      parser.on('field', (name, text, _nameIsCut, isCut) => {
        try {
          if (isCut) throw withStatus(413, limitError(limits, 'bodyBytes'));
          if (name === 'operations') operations = parseField(name, text);
          if (name !== 'map') return;
          slots = placeSlots(operations, parseField(name, text), limits);
          resolve(operations);
        } catch (error) {
          stop(error as Error);
        }
      });
      parser.on('file', (name, file, filename, _encoding, mimetype) => {
        file.on('error', () => stop(malformed(`the file "${name}" is cut short.`)));
        const slot = slots.get(name) ?? slots.get(withQuotes(name));
        if (!slot) return stop(malformed(`the file "${name}" is not in a "map" before it.`));
        const spool = spoolOf(file, () => stop(limitError(limits, 'uploadBytes')));
        spools.push(spool);
        const createReadStream = (): Readable => {
          if (spool.errored) throw spool.errored;
          return failingSafely(spool.createReadStream());
        };
        slot.settle({ filename: withQuotes(filename ?? ''), mimetype, createReadStream });
      });
      parser.on('filesLimit', () => stop(limitError(limits, 'uploadFiles')));
      parser.on('error', () => stop(malformed('the body is not well formed.')));
      parser.on('finish', () => stop(malformed('"operations", "map" or a file that it names is missing.')));

      reply.raw.once('close', () => {
        // The same request may well succeed, so its Idempotency-Key must not remember this.
        stop(new ApiError('UNAVAILABLE', 'The request ended before its files were read.'));
        for (const spool of spools) spool.release();
      });
      request.raw.on('data', () => silence?.refresh()).pipe(parser);
    }),

  parseValue(value) {
    if (value instanceof Slot) return value.file;
    throw new Error('An Upload must be a file in a multipart request.');
  },
};

/** A client can make a file fail at any time. That must end neither the process nor leave a plain `pipe` waiting. */
function failingSafely(stream: Readable): Readable {
  const ignore = (): void => {};
  const pipe = stream.pipe.bind(stream);
  stream.pipe = (destination, options) => {
    const fail = (error: Error): unknown => (destination as unknown as Writable).on('error', ignore).destroy?.(error);
    if (options?.end !== false) stream.once('error', fail);
    return pipe(destination, options);
  };
  return stream.on('error', ignore);
}

function parserFor(headers: BusboyHeaders, limits: Limits): BusboyInstance {
  try {
    const { bodyBytes: fieldSize, uploadBytes: fileSize, uploadFiles: files } = limits;
    const isPartAFile = (name: string | undefined): boolean => name !== 'operations' && name !== 'map';
    return new Busboy({ headers, isPartAFile, limits: { fieldSize, fileSize, files, fields: 2 } });
  } catch {
    throw malformed('the Content-Type has no boundary.');
  }
}

/**
 * Browsers, Node.js and curl send a quote in a name as `%22`, and Busboy reads only the older `\"`. They do not escape a
 * percent sign, so nothing else may be decoded. Their `%0D` and `%0A` stay too: a name is safe to put on one line.
 */
function withQuotes(name: string): string {
  return name.replace(/%22/g, '"');
}

function spoolOf(file: BusboyFileStream, onLimit: () => void): Spool {
  const spool = new Spool();
  // Whoever reads the file gets the error from their own stream.
  spool.on('error', () => file.unpipe(spool).resume());
  file.on('limit', onLimit).pipe(spool);
  return spool;
}

function parseField(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw malformed(`"${name}" is not JSON.`);
  }
}

/** Puts a slot at each path that the map names. A path must lead, by the request's own keys, to a variable's `null`. */
function placeSlots(operations: unknown, map: unknown, limits: Limits): Map<string, Slot> {
  if (!isPlainObject(operations) || !isPlainObject(map))
    throw malformed('"operations" and then "map" must be objects.');
  if (Object.keys(map).length > limits.uploadFiles) throw withStatus(413, limitError(limits, 'uploadFiles'));
  const own = (holder: unknown, key: string): unknown =>
    hasOwn(Object(holder), key) ? Reflect.get(Object(holder), key) : undefined;

  const slots = new Map<string, Slot>();
  for (const [name, paths] of Object.entries(map)) {
    const slot = new Slot();
    slots.set(name, slot);
    for (const path of [paths].flat()) {
      const keys = String(path).split('.');
      const last = keys.pop() ?? '';
      const holder = keys.reduce(own, operations);
      if (keys[0] !== 'variables' || own(holder, last) !== null) throw malformed(`"${path}" is not a null variable.`);
      Reflect.set(holder as object, last, slot);
    }
  }
  return slots;
}
