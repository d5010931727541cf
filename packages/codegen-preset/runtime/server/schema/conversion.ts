/** The properties of `Target` that an input does not fill, which the caller must give if any of them is required. */
export type Rest<Target, Filled extends keyof Target> =
  Record<never, never> extends Omit<Target, Filled> ? [rest?: Omit<Target, Filled>] : [rest: Omit<Target, Filled>];
