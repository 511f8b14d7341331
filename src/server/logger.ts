import { createRequire } from 'node:module';
import type Pino from 'pino';
import type { Logger } from '../orm/transaction.js';
import type { Settings } from '../settings.js';

/** Lines that could not be written are kept up to this size. */
const UNWRITTEN_BYTES = 2 ** 24;

/** One JSON object a line, on standard error, with what `context` then holds. The library loads with the first line. */
export function createLogger({ logLevel }: Settings, context: object = {}): Logger {
  let logger: Pino.Logger | undefined;
  return {
    log: (level, message, details = {}) => {
      if (logLevel === 'silent' || (level === 'debug' && logLevel !== 'debug')) return;
      if (!logger) {
        const pino = createRequire(import.meta.url)('pino') as typeof Pino;
        const options = { level: logLevel, base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime };
        const destination = pino.destination({ dest: 2, sync: true, maxLength: UNWRITTEN_BYTES });
        // A log on a full disk must not end the process.
        destination.on('error', () => {});
        logger = pino({ ...options, formatters: { level: (label) => ({ level: label }) } }, destination);
      }
      logger[level]({ ...context, ...details }, message);
    },
  };
}
