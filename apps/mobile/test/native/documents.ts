/** What the system's file picker gives, and what has been handed to other apps. */
export const documents = {
  /** Without any, the user cancels the picker. */
  picked: undefined as { uri: string; name: string; mimeType?: string }[] | undefined,
  /** Whether an Android app can show the file. */
  hasViewer: true,
  opened: [] as Record<string, unknown>[],
};

/** The native half of `expo-document-picker`. */
export const ExpoDocumentPicker = {
  getDocumentAsync: async () => ({ canceled: !documents.picked, assets: documents.picked ?? null }),
};

/** The native half of `expo-sharing`. */
export const ExpoSharing = {
  shareAsync: async (uri: string, { mimeType }: { mimeType: string }) =>
    void documents.opened.push({ by: 'share sheet', uri, type: mimeType }),
};

/** The native half of `expo-intent-launcher`. */
export const ExpoIntentLauncher = {
  async startActivity(action: string, { data, type, flags }: Record<string, unknown>) {
    if (!documents.hasViewer) throw new Error('No Activity found to handle Intent.');
    documents.opened.push({ by: action, uri: data, type, flags });
    return { resultCode: 0 };
  },
};
