import { ApiError, createItemRepository, createQueryItemsList, type ItemsService } from '../generated/index.ts';
import { items } from './items-table.ts';

const MAX_TITLE_LENGTH = 200;
const list = createQueryItemsList(items);

/** The resolvers of `items.graphql`. */
export const itemsService: ItemsService = {
  Query: {
    items: (_root, args, { db }) => list.page(db, args),
  },
  Mutation: {
    addItem(_root, args, { db }) {
      const title = args.title.trim();
      if (title === '' || title.length > MAX_TITLE_LENGTH) {
        throw new ApiError('BAD_REQUEST', `A title has from 1 to ${MAX_TITLE_LENGTH} characters.`);
      }
      return createItemRepository(db, items).insert({ title });
    },
    async markItem(_root, { id, done }, { db }) {
      const item = await createItemRepository(db, items).update(id, { done });
      if (!item) throw new ApiError('NOT_FOUND', 'That item has been deleted.');
      return item;
    },
    // Two people may delete the same item, and both have got what they wanted.
    async deleteItem(_root, { id }, { db }) {
      await createItemRepository(db, items).delete(id);
      return id;
    },
  },
};
