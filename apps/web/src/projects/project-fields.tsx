import type { ReactNode } from 'react';
import type { ProjectPatch } from '../generated/index.ts';
import { Field } from '../ui/form.tsx';

/** The inputs for a project's `name` and `description`. */
export function ProjectFields({ name, description }: Pick<ProjectPatch, 'name' | 'description'>): ReactNode {
  return (
    <>
      <Field label="Name" name="name" maxLength={100} autoComplete="off" defaultValue={name ?? ''} />
      <label className="field">
        Description
        <textarea className="input" name="description" rows={3} maxLength={10_000} defaultValue={description ?? ''} />
      </label>
    </>
  );
}
