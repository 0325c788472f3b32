import { MicrocodeEngine } from '../microcode/engine';
import { UserError } from '../user-error';
import type { Engine, Hardware } from './engine';

/** Powers up the engine that the configuration names. */
export function createEngine(hardware: Hardware): Engine {
  if (hardware.config.engine === 'microcode') return new MicrocodeEngine(hardware);
  throw new UserError(`This build has no ${hardware.config.engine} engine.`);
}
