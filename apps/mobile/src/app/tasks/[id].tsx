export { TaskScreen as default } from '../../tasks/task-screen.tsx';
