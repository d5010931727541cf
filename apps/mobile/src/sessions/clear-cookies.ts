// @ts-expect-error React Native exports it, and its default types leave it out.
import { Networking } from 'react-native';

/** Empties the app's cookie jar. An earlier version may have left a token there, which every socket would send. */
export function clearCookies(): void {
  Networking.clearCookies(() => {});
}
