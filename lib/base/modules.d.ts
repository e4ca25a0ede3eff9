declare module 'gulplog' {
  import type { EventEmitter } from 'node:events';

  const logger: EventEmitter & Record<'debug' | 'info' | 'warn' | 'error', (...parts: unknown[]) => void>;
  export default logger;
}
