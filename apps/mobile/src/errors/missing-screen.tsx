import { router } from 'expo-router';
import type { ReactNode } from 'react';
import { useAccount } from '../sessions/account.ts';
import { Button } from '../ui/button.tsx';
import { Placeholder } from '../ui/placeholder.tsx';
import { Screen } from '../ui/screen.tsx';

/** The screen for a link that leads nowhere. */
export function MissingScreen(): ReactNode {
  const home = useAccount() ? '/' : '/sign-in';
  return (
    <Screen title="Not found">
      <Placeholder icon="slash" title="No such screen" message="Check the link that brought you here.">
        <Button label="Go to your projects" kind="secondary" onPress={() => router.dismissTo(home)} />
      </Placeholder>
    </Screen>
  );
}
