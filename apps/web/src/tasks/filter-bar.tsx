import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { FilterBarFragmentDoc, type FragmentType, useFragment } from '../generated/index.ts';
import { MemberOptions } from '../members/member-options.tsx';
import { SearchBox } from './search-box.tsx';

const STATUSES = { '': 'All', open: 'Open', done: 'Done' };

/** The controls for a board's filter. They keep it in the address, and nowhere else. */
export function FilterBar(props: { project: FragmentType<typeof FilterBarFragmentDoc> }): ReactNode {
  const project = useFragment(FilterBarFragmentDoc, props.project);
  const [params, setParams] = useSearchParams();
  const get = (name: string): string => params.get(name) ?? '';

  function set(name: string, value: string): void {
    // The search box calls this after a pause, by when `params` may be old.
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: name === 'q' && params.has('q'), preventScrollReset: true, flushSync: true });
  }

  return (
    <search className="filters">
      <div className="segments" role="radiogroup" aria-label="Status">
        {Object.entries(STATUSES).map(([value, label]) => (
          <label key={value}>
            <input type="radio" name="status" checked={get('status') === value} onChange={() => set('status', value)} />
            {label}
          </label>
        ))}
      </div>
      <select
        className="input"
        aria-label="Assignee"
        value={get('assignee')}
        onChange={({ target }) => set('assignee', target.value)}
      >
        <option value="">Any assignee</option>
        <option value="none">Unassigned</option>
        <MemberOptions project={project} />
      </select>
      <select className="input" aria-label="Due" value={get('due')} onChange={({ target }) => set('due', target.value)}>
        <option value="">Any due date</option>
        <option value="past">Before today</option>
        <option value="week">Next 7 days</option>
      </select>
      <SearchBox value={get('q')} onSearch={(words) => set('q', words)} />
    </search>
  );
}
