import { hasExtension } from './file-name';

/** By the extensions of their files. */
const IMPORT_FORMATS = {
  dxf: ['dxf'],
  tables: ['csv', 'xlsx', 'tsv', 'txt', 'xlsm'],
  frame3dd: ['3dd'],
} as const;

export type ImportFormat = keyof typeof IMPORT_FORMATS;

export const IMPORT_EXTENSIONS = Object.values(IMPORT_FORMATS).flatMap((list) =>
  list.map((end) => `.${end}`),
);

export function importFormatOf(fileName: string): ImportFormat | undefined {
  return (Object.keys(IMPORT_FORMATS) as ImportFormat[]).find((format) =>
    IMPORT_FORMATS[format].some((extension) => hasExtension(fileName, extension)),
  );
}
