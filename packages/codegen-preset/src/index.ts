export type { PresetConfig } from './config/preset-config.ts';
export { preset } from './preset.ts';
