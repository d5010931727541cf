import type { EventsService } from '../generated/index.ts';
import { requireRole } from '../members/access.ts';
import { sessionOf } from '../sessions/caller.ts';

/** The resolvers of `events.graphql`. */
export const eventsService: EventsService = {
  Subscription: {
    async taskEvents(_root, { projectId }, context) {
      const member = await requireRole(context, projectId, 'GUEST');
      return context.rooms.join(member.projectId, sessionOf(context.caller).id, context.signal);
    },
  },
};
