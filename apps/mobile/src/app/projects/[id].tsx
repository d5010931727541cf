export { ProjectScreen as default } from '../../projects/project-screen.tsx';
