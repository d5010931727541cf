import { expect } from 'vitest';

const ROW = 'id title method tested cook { id name }';
const plain = (data) =>
  JSON.parse(JSON.stringify(data ?? null, (key, value) => (key === '__typename' ? undefined : value)));

/** The rows that a screen shows. */
export const rowsOn = ({ data }) => data?.kitchen?.recipes?.nodes ?? (data?.recipe ? [data.recipe] : []);

/** The query that gives, in one page, what a screen should show. */
function truthOf({ name, variables: { id, tested = null }, screen: { data } }) {
  const pages = (rows, size) => Math.max(1, Math.ceil((rows?.length ?? 0) / size)) * size;
  return {
    Kitchens: '{ kitchens { id name recipeCount } }',
    Card: `{ recipe(id: ${id}) { ${ROW} } }`,
    Index: `{ kitchen(id: ${id}) { id index(limit: ${pages(data?.kitchen?.index, 2)}) { id title } } }`,
    Book: `{ kitchen(id: ${id}) { id name recipeCount
      recipes(first: ${pages(data?.kitchen?.recipes?.nodes, 3)}, tested: ${tested}) { nodes { ${ROW} } pageInfo { hasNextPage endCursor } } } }`,
  }[name];
}

/** Holds a screen against what the server gives its user now. */
export async function checkScreen(site, user, open) {
  const { data } = await site.as(user, truthOf(open));
  const { screen, name, variables } = open;
  const what = `${user}'s ${name} ${JSON.stringify(variables)}`;
  expect(plain(screen.data), what).toEqual(data);
  expect(screen.last.error, what).toBeUndefined();
}
