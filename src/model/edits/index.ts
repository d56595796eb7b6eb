export { addCombination, addLoadCase, changeLoadCase, removeCase, setFactor } from './cases';
export { changeUnits } from './change-units';
export { divide } from './divide';
export {
  addGrid,
  addVoid,
  changeCandidates,
  changeGrid,
  removeCandidates,
  removeGrid,
  setVoids,
} from './domains';
export { addMember, addNode } from './draw';
export { copy, linearArray, mirror, polarArray } from './duplicate';
export { addMaterial, addSection, removeMaterial, removeSection, setMaterial, setSection } from './library';
export { addLoads, changeLoads } from './loads';
export { mergeNodes, removeDoubledMembers, reverseMembers } from './merge';
export { changeMembers, setMass } from './properties';
export { remove } from './remove';
export { rename } from './rename';
export { changeSupports } from './supports';
export { move, placeNodes, rotate } from './transform';
