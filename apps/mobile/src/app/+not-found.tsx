export { MissingScreen as default } from '../errors/missing-screen.tsx';
