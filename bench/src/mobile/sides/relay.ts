import { ok } from 'node:assert';
import {
  createOperationDescriptor,
  Environment,
  getSingularSelector,
  Network,
  RecordSource,
  Store,
} from 'relay-runtime';
import BoardQuery from '../../generated/peers/relay/artifacts/Board.graphql.ts';
import RowsQuery, { type Rows$data } from '../../generated/peers/relay/artifacts/Rows.graphql.ts';
import TaskRow, { type TaskRow$data } from '../../generated/peers/relay/artifacts/TaskRow.graphql.ts';
import { serveCommands } from '../../harness/serve-commands.ts';
import { mobileCommands } from '../commands.ts';
import type { Library } from '../library.ts';

function createEnvironment(): Environment {
  const network = Network.create(() => Promise.reject(new Error('Relay went to the network.')));
  return new Environment({ network, store: new Store(new RecordSource()) });
}

const relay: Library = {
  createStore() {
    const environment = createEnvironment();
    return (board) => {
      const operation = createOperationDescriptor(BoardQuery, { id: board.project.id });
      environment.commitPayload(operation, { ...board });
      return environment.lookup(operation.fragment).data;
    };
  },

  async watchRows(board, listener) {
    const environment = createEnvironment();
    const variables = { id: board.project.id };
    const operation = createOperationDescriptor(BoardQuery, variables);
    environment.retain(operation);
    environment.commitPayload(operation, { ...board });
    const { project } = environment.lookup(createOperationDescriptor(RowsQuery, variables).fragment).data as Rows$data;
    ok(project);
    // What `useFragment` does, without React.
    for (const task of project.tasks) {
      const selector = getSingularSelector(TaskRow, task);
      ok(selector);
      environment.subscribe(environment.lookup(selector), ({ data }) => listener(data as TaskRow$data));
    }
    return { rename: (id, title) => environment.commitUpdate((store) => void store.get(id)?.setValue(title, 'title')) };
  },
};

serveCommands(mobileCommands(relay));
