import { createBrowserRouter } from 'react-router';
import { ProjectPage } from './projects/project-page.tsx';
import { ProjectsPage } from './projects/projects-page.tsx';

/** The app's pages, by address. */
export const router = createBrowserRouter([
  { path: '/', Component: ProjectsPage },
  { path: '/projects/:id', Component: ProjectPage },
  { path: '*', element: <p>There is no such page.</p> },
]);
