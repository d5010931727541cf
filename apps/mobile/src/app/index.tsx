export { ProjectsScreen as default } from '../projects/projects-screen.tsx';
