import {
  Archive,
  ArchiveRestore,
  ArrowDown,
  ArrowDownWideNarrow,
  ArrowLeft,
  ArrowLeftRight,
  ArrowRight,
  ArrowUp,
  ArrowUpNarrowWide,
  Calendar,
  ChartColumn,
  ChartGantt,
  ChartLine,
  ChartPie,
  Check,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  CircleAlert,
  CircleCheck,
  Clock,
  Copy,
  Download,
  Ellipsis,
  Expand,
  ExternalLink,
  File,
  Funnel,
  Grid3x3,
  GripVertical,
  type IconNode,
  Image,
  Inbox,
  Info,
  Kanban,
  KeyRound,
  Layers,
  LayoutGrid,
  Link,
  List,
  LogOut,
  Mail,
  MapPin,
  Menu,
  Network,
  Package,
  Paperclip,
  Pencil,
  Phone,
  Play,
  Plus,
  Printer,
  Search,
  Settings,
  Sigma,
  SlidersHorizontal,
  Star,
  Table,
  Trash2,
  TrendingDown,
  TriangleAlert,
  Undo2,
  Upload,
  User,
  X,
} from 'lucide';
import { h, type VNode } from 'preact';
import { classes } from './classes.js';

const ICONS = {
  Archive,
  ArchiveRestore,
  ArrowDown,
  ArrowDownWideNarrow,
  ArrowLeft,
  ArrowLeftRight,
  ArrowRight,
  ArrowUp,
  ArrowUpNarrowWide,
  Calendar,
  ChartColumn,
  ChartGantt,
  ChartLine,
  ChartPie,
  Check,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  CircleAlert,
  CircleCheck,
  Clock,
  Copy,
  Download,
  Ellipsis,
  Expand,
  ExternalLink,
  File,
  Funnel,
  Grid3x3,
  GripVertical,
  Image,
  Inbox,
  Info,
  Kanban,
  KeyRound,
  Layers,
  LayoutGrid,
  Link,
  List,
  LogOut,
  Mail,
  MapPin,
  Menu,
  Network,
  Package,
  Paperclip,
  Pencil,
  Phone,
  Play,
  Plus,
  Printer,
  Search,
  Settings,
  Sigma,
  SlidersHorizontal,
  Star,
  Table,
  Trash2,
  TrendingDown,
  TriangleAlert,
  Undo2,
  Upload,
  User,
  X,
} satisfies Record<string, IconNode>;

export type IconName = keyof typeof ICONS;

/** The console's own icons are Lucide's. Those that modules name are Font Awesome's, and need only a class. */
export function Icon({ name, class: extra }: { name: IconName; class?: string }): VNode {
  return (
    <svg class={classes('icon', extra)} viewBox="0 0 24 24" aria-hidden="true">
      {ICONS[name].map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  class?: string;
  disabled?: boolean;
  onClick(event: MouseEvent): unknown;
}

export function IconButton({ icon, label, class: extra, disabled, onClick }: IconButtonProps): VNode {
  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    onClick(event);
  };
  return (
    <button
      type="button"
      class={classes('icon-button', extra)}
      title={label}
      aria-label={label}
      disabled={disabled}
      onClick={click}
    >
      <Icon name={icon} />
    </button>
  );
}
