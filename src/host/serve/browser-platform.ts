import * as z from 'zod';
import type { Remote } from '../../model/rpc';
import type { PageApi, Picked, PickRequest } from '../api';
import type { Platform } from '../platform';
import { ServedFolder } from './served-folder';

const picked: z.ZodType<Picked | null> = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('file'), handle: z.string() }),
    z.object({ kind: z.literal('new'), folder: z.string(), name: z.string() }),
    z.object({ kind: z.literal('upload'), name: z.string(), base64: z.string() }),
  ])
  .nullable();

/** The page shows the dialogs, over the served folder alone, and the host still does every write. */
export function browserPlatform(root: string, page: () => Remote<PageApi>): Platform {
  const served = new ServedFolder(root);
  const ask = async (request: PickRequest): Promise<Picked | null> =>
    picked.parse(await page().pickFile(request));

  return {
    desktop: false,

    async chooseToOpen({ extension, folder }) {
      const start = await served.handleOfFolder(folder);
      const choice = await ask({ purpose: 'open', extensions: [extension], folder: start });
      if (choice?.kind === 'upload')
        return { name: choice.name, bytes: Buffer.from(choice.base64, 'base64') };
      return choice?.kind === 'file' ? { path: await served.pathOf(choice.handle) } : undefined;
    },

    async chooseToSave({ extension, folder, suggestedName }) {
      const start = await served.handleOfFolder(folder);
      const choice = await ask({ purpose: 'save', extensions: [extension], folder: start, suggestedName });
      if (choice?.kind === 'file') return served.pathOf(choice.handle);
      if (choice?.kind !== 'new') return undefined;
      return served.pathOfNew(choice.folder, choice.name);
    },

    download: (name, content) => page().download(name, Buffer.from(content).toString('base64')),

    listFolder: (handle) => served.list(handle),
  };
}
