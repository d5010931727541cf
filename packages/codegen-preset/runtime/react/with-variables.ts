/** Some options and `variables`, which may be left out if the operation has no required one. */
export type WithVariables<Variables, Options> = Options &
  (Record<string, never> extends Variables
    ? { readonly variables?: Variables | undefined }
    : { readonly variables: Variables });
