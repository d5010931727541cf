import { createStore, useStore } from '../ui/store.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;

const hasUpdate = createStore(false);
let registered: ServiceWorkerRegistration | undefined;

/** Installs the worker that keeps the app's files, and looks out for new versions. */
export async function registerServiceWorker(): Promise<void> {
  // A page that is neither on HTTPS nor on loopback has none.
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  let { controller } = serviceWorker;
  serviceWorker.addEventListener('controllerchange', () => {
    // Another tab has taken an update. This one goes on with the code that it has.
    if (controller) hasUpdate.set(true);
    controller = serviceWorker.controller;
  });

  try {
    registered = await serviceWorker.register('/sw.js');
    watch(registered);
  } catch (error) {
    console.warn('The app cannot be kept for use without a network.', error);
  }
}

function watch(registration: ServiceWorkerRegistration): void {
  function look(): void {
    if (registration.waiting && registration.active) hasUpdate.set(true);
    registration.installing?.addEventListener('statechange', look);
  }
  registration.addEventListener('updatefound', look);
  look();

  // Browsers check only when a page loads, and a tab may stay open for weeks. A check that fails waits for the next.
  function check(): void {
    if (navigator.onLine && !document.hidden) registration.update().catch(() => {});
  }
  setInterval(check, CHECK_EVERY_MS);
  addEventListener('online', check);
  document.addEventListener('visibilitychange', check);
}

/** Makes a version that is waiting the one that the next load gets. Open pages are not affected. */
export async function activateUpdate(): Promise<void> {
  const worker = registered?.waiting;
  if (!worker) return;
  await new Promise((resolve) => {
    worker.addEventListener('statechange', resolve, { once: true });
    worker.postMessage('skip-waiting');
  });
}

/** Whether a newer version than this page's is ready. */
export function useHasUpdate(): boolean {
  return useStore(hasUpdate);
}
