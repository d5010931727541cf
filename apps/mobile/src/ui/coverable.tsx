import { createContext, type ReactNode, useContext, useEffect } from 'react';
import { BackHandler, Platform, type StyleProp, View, type ViewStyle } from 'react-native';

const CoveredContext = createContext(false);

/** Whether another screen lies over this component. A phone has no `inert`, so what can hold the focus asks. */
export function useCovered(): boolean {
  return useContext(CoveredContext);
}

/** While covered, its children keep their state, and get no touches, no typing, no screen reader and no Back. */
export function Coverable(props: { isCovered: boolean; style: StyleProp<ViewStyle>; children: ReactNode }): ReactNode {
  const { isCovered } = props;

  useEffect(() => {
    if (!isCovered || Platform.OS !== 'android') return;
    // The latest listener is asked first, so the navigator never hears of it.
    const listener = BackHandler.addEventListener('hardwareBackPress', () => {
      BackHandler.exitApp();
      return true;
    });
    return () => listener.remove();
  }, [isCovered]);

  return (
    <View
      // Or the view would come and go with the props below, and its native children be moved each time.
      collapsable={false}
      aria-hidden={isCovered}
      style={[props.style, isCovered && { pointerEvents: 'none' }]}
      {...(Platform.OS === 'web' && { inert: isCovered })}
    >
      <CoveredContext value={isCovered}>{props.children}</CoveredContext>
    </View>
  );
}
