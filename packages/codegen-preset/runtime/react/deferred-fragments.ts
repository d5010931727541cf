import { awaitedKey } from '../common/deferred-keys.ts';
import type { Data, FragmentType, TypedFragment, UseFragment } from '../common/documents.ts';

/** A reference to a fragment that may have been spread under `@defer`. */
type DeferredRef<Ref> = Ref extends { ' $fragments': infer Names }
  ? { ' $fragments': { [Name in keyof Names]: true | 'deferred' } }
  : never;

/** The same, under `@include` or `@skip` too. */
type DoubtfulRef<Ref> = Ref extends { ' $fragments': infer Names }
  ? { ' $fragments': { [Name in keyof Names]?: true | 'deferred' } }
  : never;

/** The prop type of a component that reads this fragment, and can wait for it. */
export type DeferredFragmentType<Document extends { readonly __ref?: unknown }> = DeferredRef<FragmentType<Document>>;

/** `useFragment`, in a project that has `@defer`. */
export type UseDeferredFragment = UseFragment & {
  <Result, Ref>(
    fragment: TypedFragment<Result, Ref, unknown>,
    ref: DeferredRef<NoInfer<Ref>> | null | undefined,
  ): Result | null;
  <Result, Ref>(fragment: TypedFragment<Result, Ref, unknown>, ref: DoubtfulRef<NoInfer<Ref>>): Partial<Result> | null;
};

/** A fragment's document. The web's has the name in its `info`. */
interface Named {
  readonly name?: string;
  readonly info?: { readonly name: string };
}

/** Makes a client's `useFragment` give `null` for a fragment that has not come. */
export function awaitingDeferred(useFragment: UseFragment): UseDeferredFragment {
  return ((fragment: Named, ref: Data | null | undefined) => {
    const isAwaited = ref?.[awaitedKey((fragment.info ?? fragment).name ?? '')];
    return useFragment(fragment as TypedFragment<unknown, unknown, unknown>, isAwaited ? null : ref);
  }) as UseDeferredFragment;
}
