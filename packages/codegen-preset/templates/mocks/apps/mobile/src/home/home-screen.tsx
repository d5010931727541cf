import type { ReactNode } from 'react';
import { ActivityIndicator } from 'react-native';
import { HomeDocument } from '../generated/index.ts';
import { useQuery } from '../generated/react.ts';
import { Notice } from '../ui/notice.tsx';
import { Screen } from '../ui/screen.tsx';
import { ResultView } from './result-view.tsx';

/** The result of `home-screen.graphql`. `data` has that query's type, so replace `ResultView` with your own views. */
export function HomeScreen(): ReactNode {
  const { data, error, loading, refetch } = useQuery(HomeDocument, {}, { fetchPolicy: 'cache-and-network' });
  return (
    <Screen title="My Product" hint="Edit apps/mobile/src/home/home-screen.graphql, and this screen follows.">
      {error && <Notice text={error.message} action="Try again" onAction={refetch} />}
      {data ? <ResultView value={data} /> : loading && <ActivityIndicator />}
    </Screen>
  );
}
