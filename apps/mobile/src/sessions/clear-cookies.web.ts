/** A browser's cookies are not the app's to clear: they may be the web app's sign-in. */
export function clearCookies(): void {}
