export { AboutScreen as default } from '../../projects/about-screen.tsx';
