import { dirname, resolve } from 'node:path';
import { errorCode } from '../../host/files/file-error';
import { readProjectFile } from '../../host/files/read-project-file';
import { dataFolder } from '../../host/files/user-data';
import { startServer } from '../../host/serve/server';
import { InputError } from '../../model/input-error';

const PORT_FAULTS: Record<string, string | undefined> = {
  EADDRINUSE: 'is in use: choose another, or leave the option out',
  EACCES: 'is reserved by the system: choose one above 1023',
};

export async function serve(
  named: string | undefined,
  { port = 0 }: { port?: number },
  bundle: URL,
): Promise<void> {
  if (named !== undefined) await readProjectFile(named);
  const file = named && resolve(named);
  const folder = file ? dirname(file) : process.cwd();
  const server = await startServer({ port, file, folder, dataFolder: dataFolder(), bundle }).catch(
    (error: unknown) => {
      const fault = PORT_FAULTS[errorCode(error) ?? ''];
      throw fault ? InputError.at(`--port ${port}`, fault) : error;
    },
  );
  // A server that a script has forked also ends when that script does.
  for (const ending of ['SIGINT', 'SIGTERM', 'disconnect']) process.on(ending, () => void server.close());
  process.channel?.unref();

  console.error(`Kingpost is serving ${folder}. Open this address in a browser, and press Ctrl-C to stop.`);
  console.log(server.address);
}
