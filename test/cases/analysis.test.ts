import { testFamily } from './reference';

testFamily('analysis', ({ slow }) => !slow);
