import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQuery } from 'urql';
import { NoData } from '../errors/no-data.tsx';
import { ProjectsPageDocument } from '../generated/index.ts';
import { Placeholder } from '../ui/placeholder.tsx';
import { NewProjectButton } from './new-project-button.tsx';
import { ProjectCard } from './project-card.tsx';
import './projects.css';

/** The user's projects. */
export function ProjectsPage(): ReactNode {
  const [{ data, error }, retry] = useQuery({ query: ProjectsPageDocument });
  if (!data) return <NoData error={error} retry={retry} />;

  return (
    <>
      <title>Projects · Tracker</title>
      <div className="row">
        <h1 className="grow">Projects</h1>
        <NewProjectButton />
      </div>
      {data.projects.length === 0 ? (
        <Placeholder
          icon={FolderOpen}
          title="No projects yet"
          text="Start one, or ask an owner to add you to theirs."
        />
      ) : (
        <ul className="project-cards">
          {data.projects.map((project) => (
            <ProjectCard key={project.id} project={project} />
          ))}
        </ul>
      )}
    </>
  );
}
