import type { ReactNode } from 'react';
import './result-view.css';

/** Shows any result: an object as its fields, and a list as cards. */
export function ResultView({ value }: { value: unknown }): ReactNode {
  if (!isNested(value)) return String(value ?? '—');
  if (Array.isArray(value)) {
    return (
      <ul className="result-list">
        {Object.entries(value).map(([place, item]) => (
          <li key={place} className="card">
            <ResultView value={item} />
          </li>
        ))}
      </ul>
    );
  }
  return (
    <dl className="result-fields">
      {fieldsOf(value).map(([name, field]) => (
        <div key={name} className={isNested(field) ? 'nested' : 'plain'}>
          <dt className="muted">{name}</dt>
          <dd>
            <ResultView value={field} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function isNested(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The cache adds `__typename` and marks of its own. An object's type is shown only if there is nothing else. */
function fieldsOf(value: object): [string, unknown][] {
  const fields = Object.entries(value).filter(([name]) => /^\w/.test(name));
  return fields.length > 1 ? fields.filter(([name]) => name !== '__typename') : fields;
}
