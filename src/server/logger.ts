import { createRequire } from 'node:module';
import type Pino from 'pino';
import type { Logger } from '../orm/transaction.js';
import type { Settings } from '../settings.js';

/** One JSON object a line, on standard error, with what `context` then holds. The library loads with the first line. */
export function createLogger({ logLevel }: Settings, context: object = {}): Logger {
  let logger: Pino.Logger | undefined;
  return {
    log: (level, message, details = {}) => {
      if (logLevel === 'silent' || (level === 'debug' && logLevel !== 'debug')) return;
      if (!logger) {
        const pino = createRequire(import.meta.url)('pino') as typeof Pino;
        const options = { level: logLevel, base: { pid: process.pid }, timestamp: pino.stdTimeFunctions.isoTime };
        logger = pino(
          { ...options, formatters: { level: (label) => ({ level: label }) } },
          pino.destination({ dest: 2, sync: true }),
        );
      }
      logger[level]({ ...context, ...details }, message);
    },
  };
}
