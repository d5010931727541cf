import { createBrowserRouter } from 'react-router';
import { CrashPage } from './errors/crash-page.tsx';
import { Layout } from './layout/layout.tsx';
import { SignedIn, SignedOut } from './sessions/gates.tsx';

const pages = {
  signIn: async () => (await import('./sessions/sign-in-page.tsx')).SignInPage,
  signUp: async () => (await import('./sessions/sign-up-page.tsx')).SignUpPage,
  projects: async () => (await import('./projects/projects-page.tsx')).ProjectsPage,
  board: async () => (await import('./tasks/board-page.tsx')).BoardPage,
  members: async () => (await import('./members/members-page.tsx')).MembersPage,
  task: async () => (await import('./tasks/task-page.tsx')).TaskPage,
  missing: async () => (await import('./errors/missing-page.tsx')).MissingPage,
};

/** The app's pages, by address. Each is a chunk of its own. */
export const router = createBrowserRouter([
  {
    ErrorBoundary: CrashPage,
    HydrateFallback: () => null,
    children: [
      {
        Component: SignedOut,
        children: [
          { path: '/sign-in', lazy: { Component: pages.signIn } },
          { path: '/sign-up', lazy: { Component: pages.signUp } },
        ],
      },
      {
        element: (
          <SignedIn>
            <Layout />
          </SignedIn>
        ),
        children: [
          { path: '/', lazy: { Component: pages.projects } },
          { path: '/projects/:projectId', lazy: { Component: pages.board } },
          { path: '/projects/:projectId/members', lazy: { Component: pages.members } },
          { path: '/tasks/:taskId', lazy: { Component: pages.task } },
          { path: '*', lazy: { Component: pages.missing } },
        ],
      },
    ],
  },
]);

/** Fetches the other pages' code while there is a network, so that they still open once it has gone. */
export function preloadPages(): void {
  void Promise.allSettled(Object.values(pages).map((load) => load()));
}
