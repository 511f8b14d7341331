import { rpc } from './rpc.js';
import type { Context, Values } from './types.js';

export interface SessionInfo extends Values {
  uid: number;
  name: string;
  username: string;
  partner_id: number;
  is_system: boolean;
  is_internal_user?: boolean;
  csrf_token: string;
  user_context: Context;
  user_companies?: { current_company: number };
}

/** Who is logged in. It is filled before anything but the login page is drawn. */
export const session = { user_context: {} } as SessionInfo;

export async function loadSession(): Promise<void> {
  Object.assign(session, await rpc<SessionInfo>('/web/session/get_session_info'));
}

export async function logIn(login: string, password: string): Promise<void> {
  Object.assign(session, await rpc<SessionInfo>('/web/session/authenticate', { login, password }));
}

/** A form that the server will accept as coming from this session. */
export function signedForm(parts: Record<string, string | Blob>): FormData {
  const form = new FormData();
  for (const [name, part] of Object.entries({ ...parts, csrf_token: session.csrf_token })) form.append(name, part);
  return form;
}
