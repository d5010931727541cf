import type { Options } from '../config/options.ts';
import type { Model } from '../model/model.ts';

/** What a target makes of a model. */
export interface Output {
  /** Text by path, relative to the output folder and with `/` between its parts. */
  readonly files: ReadonlyMap<string, string>;
  /** The packages that those files import. */
  readonly packages: readonly string[];
  /** Keys of `typeNames` that renamed nothing, and the names that they could have meant. */
  readonly renames: { readonly unused: readonly string[]; readonly known: readonly string[] };
}

/** A target is a pure function: the same model and options give the same bytes. */
export type TargetGenerator = (model: Model, options: Options) => Output;
