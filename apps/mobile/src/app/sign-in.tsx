export { SignInScreen as default } from '../sessions/sign-in-screen.tsx';
