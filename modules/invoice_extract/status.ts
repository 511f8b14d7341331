import type { Values } from 'inlay';

/** The codes and their texts are the API's, spelling included. */
const STATUSES = {
  success: [0, 'Success'],
  notReady: [1, 'Not ready'],
  error: [2, 'An error occured'],
  noCredit: [3, "You don't have enough credit"],
  unsupported: [6, 'Unsupported file format'],
  maintenance: [9, 'Server is currently under maintenance. Please try again later.'],
  badValidation: [12, 'Validation format is incorrect'],
} as const;

/** `detail` names the cause, which the documented texts do not. */
export function status(name: keyof typeof STATUSES, detail?: string): Values {
  const [code, message] = STATUSES[name];
  return { status_code: code, status_msg: message, ...(detail && { status_detail: detail }) };
}
