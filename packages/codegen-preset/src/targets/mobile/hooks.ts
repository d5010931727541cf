import { typeCase } from '../typescript/names.ts';
import type { Hook, HookParts } from '../typescript/operation-hooks.ts';

const RUNTIME = 'runtime/mobile/react/operation-hooks.ts';

/** An operation's hook, which takes `variables` among its options as Apollo Client's do. */
export function mobileHook({ operation: { kind }, module, result, variables, unmasked, options }: HookParts): Hook {
  const calls = module.value(RUNTIME, `use${typeCase(kind)}Of`);
  if (kind === 'mutation') {
    const returns = `${module.type(RUNTIME, 'MutationHook')}<${result()}, ${variables()}, ${unmasked()}>`;
    return { parameters: [], returns, calls, args: [] };
  }
  const state =
    kind === 'query'
      ? module.type('runtime/mobile/react/use-query.ts', 'QueryState')
      : module.type('runtime/client/results.ts', 'Result');
  return {
    parameters: [`${options}: ${module.type(RUNTIME, `${typeCase(kind)}Options`)}<${variables()}>`],
    returns: `${state}<${result()}>`,
    calls,
    args: ['options'],
  };
}
