import { Window } from 'happy-dom';

// React needs a document, but the generator and the server in the same test need Node's own fetch and URL.
const window = new Window();
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true });
globalThis.navigator ??= window.navigator;
