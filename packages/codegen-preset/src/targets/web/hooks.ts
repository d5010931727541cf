import type { Hook, HookParts } from '../typescript/operation-hooks.ts';

const RUNTIME = 'runtime/web/react/operation-hooks.ts';

/** An operation's hook, which takes and gives what urql's own does. */
export function webHook({ operation, module, result, variables, options }: HookParts): Hook {
  switch (operation.kind) {
    case 'query':
      return {
        parameters: [`${options}: ${module.type(RUNTIME, 'QueryOptions')}<${variables()}>`],
        returns: `${module.type('urql', 'UseQueryResponse')}<${result()}, ${variables()}>`,
        calls: module.value(RUNTIME, 'useQueryOf'),
        args: ['options'],
      };
    case 'mutation':
      return {
        parameters: [],
        returns: `${module.type('urql', 'UseMutationResponse')}<${result()}, ${variables()}>`,
        calls: module.value('urql', 'useMutation'),
        args: [],
      };
    case 'subscription':
      return {
        generics: `<Kept = ${result()}>`,
        parameters: [
          `${options}: ${module.type(RUNTIME, 'SubscriptionOptions')}<${variables()}>`,
          `handler?: ${module.type('urql', 'SubscriptionHandler')}<${result()}, Kept>`,
        ],
        returns: `${module.type('urql', 'UseSubscriptionResponse')}<Kept, ${variables()}>`,
        calls: module.value(RUNTIME, 'useSubscriptionOf'),
        args: ['options', 'handler'],
      };
  }
}
