import { cutMembers } from '../edits/divide';
import { coincidentNodes, doubledMembers, mergeNodes, removeDoubledMembers } from '../edits/merge';
import { passedNodes } from '../geometry/passed-nodes';
import { toleranceOf } from '../geometry/point-index';
import type { Project } from '../schema';
import { formatCount } from '../units';
import { naming, type ModelCheck } from './model-check';

export function checkCoincidentNodes(project: Project): ModelCheck[] {
  const survivors = coincidentNodes(project, toleranceOf(project));
  if (survivors.size === 0) return [];
  return [
    {
      severity: 'warning',
      message: `${formatCount(survivors.size, 'node')} in the same place as another, but not joined to it: ${naming([...survivors.keys()])}`,
      nodes: [...new Set([...survivors].flat())],
      members: [],
      fix: { label: 'Merge nodes', edit: (model) => mergeNodes(model) },
    },
  ];
}

export function checkDoubledMembers(project: Project): ModelCheck[] {
  const doubled = [...doubledMembers(project)];
  if (doubled.length === 0) return [];
  return [
    {
      severity: 'warning',
      message: `${formatCount(doubled.length, 'member')} between the same nodes as another: ${naming(doubled.map(([{ id }]) => id))}`,
      nodes: [],
      members: [...new Set(doubled.flat().map(({ id }) => id))],
      fix: { label: 'Remove doubles', edit: removeDoubledMembers },
    },
  ];
}

export function checkPassedNodes(project: Project): ModelCheck[] {
  const cuts = passedNodes(project);
  if (cuts.size === 0) return [];
  const nodes = [...new Set([...cuts.values()].flat().map(({ node }) => node))];
  return [
    {
      severity: 'warning',
      message: `${formatCount(nodes.length, 'node')} on a member, but not joined to it: ${naming(nodes)}`,
      nodes,
      members: [...cuts.keys()],
      fix: { label: 'Split and join', edit: (model) => cutMembers(model, passedNodes(model)) },
    },
  ];
}
