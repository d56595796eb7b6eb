import { onHost } from './connection';
import { pickFile } from './pick-file';

export { download } from './browser-files';
export { host, onHost } from './connection';
export { startBuildable, startJob, withoutResults, type Job } from './jobs';
export { trackDocument } from './track-document';

onHost({ pickFile });
