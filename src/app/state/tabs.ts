import { create } from "zustand";

/**
 * The ids of the tab that shows, and of those that have been opened. They stay, so that the others do not move under
 * the pointer. An id that no tab has means the first.
 */
export const useTab = create<{ id?: string; opened: (string | undefined)[] }>(() => ({ opened: [] }));

export function showTab(id: string | undefined): void {
  useTab.setState(({ opened }) => ({ id, opened: [...new Set([...opened, id])] }));
}
