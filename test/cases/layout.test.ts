import { testFamily } from './reference';

testFamily('layout', ({ slow }) => !slow);
