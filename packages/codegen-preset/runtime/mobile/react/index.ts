export { useFragment } from './use-fragment.ts';
