import type { ReactNode } from 'react';
import { type FragmentType, UserNameFragmentDoc, useFragment } from '../generated/index.ts';
import { hueOf } from '../ui/hue.ts';

/** A person's initials on their own colour. It is `decorative` where their name stands beside it. */
export function Avatar(props: { user: FragmentType<typeof UserNameFragmentDoc>; decorative?: boolean }): ReactNode {
  const { name } = useFragment(UserNameFragmentDoc, props.user);
  const initials = name.split(/\s+/, 2).map(([first]) => first?.toUpperCase());
  return (
    <span className={`avatar ${hueOf(name)}`} role="img" aria-label={name} aria-hidden={props.decorative} title={name}>
      {initials.join('')}
    </span>
  );
}
