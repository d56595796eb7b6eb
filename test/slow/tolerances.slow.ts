import { testFamily } from '../cases/reference';

testFamily('tolerances', ({ method }) => method !== 'auto');
