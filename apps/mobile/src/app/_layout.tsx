import { Stack } from 'expo-router';
import type { ReactNode } from 'react';
import { SignInGate } from '../sessions/sign-in-gate.tsx';

/** The stack that every screen sits in. */
export default function Layout(): ReactNode {
  return (
    <SignInGate>
      <Stack>
        <Stack.Screen name="index" options={{ title: 'Projects' }} />
        <Stack.Screen name="projects/[id]" options={{ title: 'Project' }} />
      </Stack>
    </SignInGate>
  );
}
