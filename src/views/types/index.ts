const NAMES = 'list form search kanban graph pivot calendar gantt cohort grid activity map hierarchy qweb';

export const VIEW_TYPES: ReadonlyMap<string, { label: string }> = new Map(
  NAMES.split(' ').map((name) => [name, { label: name.charAt(0).toUpperCase() + name.slice(1) }]),
);
