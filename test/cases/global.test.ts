import { testFamily } from './reference';

const isWanted = ({ method, slow }) => !slow && ['branch-and-bound', 'moment-sos'].includes(method);

testFamily('sizing', isWanted);
testFamily('frames', isWanted);
