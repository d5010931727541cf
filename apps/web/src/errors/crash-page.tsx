import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Placeholder } from '../ui/placeholder.tsx';
import { activateUpdate } from '../updates/service-worker.ts';

/** For a page that has thrown, or whose code could not be fetched. Reloading takes any update, which may be the cure. */
export function CrashPage(): ReactNode {
  return (
    <main>
      <Placeholder icon={TriangleAlert} title="This page could not be shown" text="Unsent changes are kept." level="h1">
        <button type="button" className="button" onClick={() => activateUpdate().then(() => location.reload())}>
          Reload
        </button>
      </Placeholder>
    </main>
  );
}
