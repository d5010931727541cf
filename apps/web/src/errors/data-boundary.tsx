import { Component, type ReactNode, startTransition, useEffect } from 'react';
import { CombinedError, useClient } from 'urql';
import { outboxOf } from '../generated/index.ts';
import { NoData } from './no-data.tsx';

interface Props {
  /** Asks for the data again. */
  reload(): Promise<void>;
  children: ReactNode;
}

/** Stands in for a page that suspends, if its data cannot be fetched. Any other fault goes on to the crash page. */
export class DataBoundary extends Component<Props, { error: unknown }> {
  override state: { error: unknown } = { error: undefined };

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  private readonly retry = async (): Promise<void> => {
    await this.props.reload();
    startTransition(() => this.setState({ error: undefined }));
  };

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    if (!(error instanceof CombinedError)) throw error;
    return <Failed error={error} retry={this.retry} />;
  }
}

/** Tries again by itself when the network or the server is back, as a page that is still mounted would. */
function Failed({ error, retry }: { error: CombinedError; retry(): void }): ReactNode {
  const outbox = outboxOf(useClient());
  useEffect(() => {
    let wasOnline = outbox.state.online;
    const stop = outbox.watch((_entries, { online }) => {
      if (online && !wasOnline) retry();
      wasOnline = online;
    });
    addEventListener('online', retry);
    return () => {
      stop();
      removeEventListener('online', retry);
    };
  }, [outbox, retry]);
  return <NoData error={error} retry={retry} />;
}
