export { AccountScreen as default } from '../sessions/account-screen.tsx';
