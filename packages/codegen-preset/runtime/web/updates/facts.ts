import type { Plan } from '../../common/values.ts';

/** What the generator tells the code behind `optimistic` and `updates`. */
export interface RuleFacts {
  /** Other names that a key field may have in a response. */
  readonly keyAliases: Readonly<Record<string, readonly string[]>>;
  /** By `Type@key`, the name of the field that has a `@connection`. */
  readonly connectionFields: Readonly<Record<string, string>>;
  /** With codecs: by mutation or subscription field, where its arguments need one. */
  readonly argumentPlans?: Readonly<Record<string, Plan>>;
}
