import { testFamily } from './reference';

testFamily('buildable', ({ slow }) => !slow);
