export { MembersScreen as default } from '../../members/members-screen.tsx';
