import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  title: string;
  text: string;
  level?: 'h1' | 'h2';
  children?: ReactNode;
}

/** Says why there is nothing to show, and what can be done about it. */
export function Placeholder({ icon: Icon, title, text, level: Heading = 'h2', children }: Props): ReactNode {
  return (
    <div className="placeholder">
      <span className="placeholder-icon">
        <Icon />
      </span>
      <Heading>{title}</Heading>
      <p className="muted">{text}</p>
      {children}
    </div>
  );
}

/** The outline of a page that is loading. */
export function Skeleton(): ReactNode {
  return (
    <div className="skeleton" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
      <span />
      <span />
    </div>
  );
}
