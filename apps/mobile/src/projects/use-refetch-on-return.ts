import { useFocusEffect } from 'expo-router';
import { useCallback, useRef } from 'react';
import { ProjectsScreenDocument } from '../generated/index.ts';
import { useClient } from '../generated/react.ts';

/** Fetches the projects again, with no spinner, each time the user comes back to the screen. They have no events. */
export function useRefetchOnReturn(): void {
  const client = useClient();
  const hasShown = useRef(false);
  useFocusEffect(
    useCallback(() => {
      if (hasShown.current) void client.query(ProjectsScreenDocument, {}, { fetchPolicy: 'network-only' });
      hasShown.current = true;
    }, [client]),
  );
}
