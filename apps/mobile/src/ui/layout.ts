import { RADIUS, space, TARGET, themed } from './theme.ts';

/** The arrangements that several screens share. */
export const useLayout = themed((colors) => ({
  page: { flexGrow: 1, gap: space.md, padding: space.lg },
  stack: { gap: space.md },
  lines: { gap: space.xs },
  row: { flexDirection: 'row', alignItems: 'center', gap: space.sm },
  fill: { flex: 1 },
  card: {
    gap: space.sm,
    padding: space.lg,
    borderWidth: 1,
    borderColor: colors.line,
    borderRadius: RADIUS,
    backgroundColor: colors.surface,
  },
  option: { flexDirection: 'row', alignItems: 'center', gap: space.md, minHeight: TARGET },
}));
