import { InputError } from '../../model/input-error';
import { messageOf } from '../../model/rpc';

const DENIED = 'permission is denied: it is read-only, or belongs to someone else';
const CAUSES: Record<string, string> = {
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'another program is holding it open',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'it is larger than this disk allows',
  EIO: 'the disk reported a fault',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of its path is not a folder',
  EROFS: 'the disk is read-only',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function fileError(path: string, verb: 'read' | 'written', error: unknown): InputError {
  return InputError.at(path, `cannot be ${verb}: ${CAUSES[errorCode(error) ?? ''] ?? messageOf(error)}`);
}

/** For `catch`: a missing file gives undefined, and any other failure is thrown again. */
export function ignoreMissing(error: unknown): undefined {
  if (errorCode(error) !== 'ENOENT') throw error;
}
