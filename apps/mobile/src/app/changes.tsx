export { ChangesScreen as default } from '../outbox/changes-screen.tsx';
