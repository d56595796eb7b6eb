import type { Picked, PickRequest } from '../../src/host/api';
import { dialogs } from '../state/dialogs.svelte';
import FilePicker from './FilePicker.svelte';

export async function pickFile(request: PickRequest): Promise<Picked | null> {
  let picked: Picked | null = null;
  await dialogs.open(FilePicker, { request, onpick: (choice) => (picked = choice) });
  return picked;
}
