// The service worker. It keeps the files of a build and nothing else: a request that has no route here goes to the
// network as if there were no worker.
import { cacheNames, clientsClaim } from 'workbox-core';
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

/** Addresses that are no page of the app, even in the address bar. A download is a navigation too. */
const NOT_PAGES = /^\/(assets|attachments|graphi?ql|healthz|metrics|readyz)([/?]|$)/;

// Not `precacheAndRoute`, which deletes the last version's files on activation, while its pages may still be open.
const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);
const servePage = precache.createHandlerBoundToURL('/index.html');

/** Deletes other versions' files, unless an open page or a newer worker may need them. */
async function prune(event: ExtendableEvent): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (pages.length === 0 && !installing && !waiting) await precache.activate(event);
}

self.addEventListener('install', (event) => void precache.install(event));
self.addEventListener('message', ({ data }) => {
  if (data === 'skip-waiting') void self.skipWaiting();
});
clientsClaim();

registerRoute(
  new NavigationRoute(
    (options) => {
      options.event.waitUntil(prune(options.event));
      return servePage(options);
    },
    { denylist: [NOT_PAGES] },
  ),
);
registerRoute(new PrecacheRoute(precache));
// What a page of an earlier version asks for. The server may no longer have it.
registerRoute(
  ({ sameOrigin, url }) => sameOrigin && url.pathname.startsWith('/assets/'),
  async ({ request }) =>
    (await caches.match(request, { cacheName: cacheNames.precache, ignoreVary: true })) ?? fetch(request),
);
